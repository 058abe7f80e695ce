using Crc.Data.Accounts;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;

namespace Crc.Portal.Access;

/// <summary>Sign-in, and the policies for what lies outside any study.</summary>
internal static class AccessSetup
{
    public const string Administrators = nameof(Administrators);
    public const string StudyCreators = nameof(StudyCreators);

    public const int MinPasswordLength = 12;
    public const int AttemptsBeforeLockout = 5;
    public const int LockoutMinutes = 15;

    /// <summary>For PBKDF2 with SHA-512, from OWASP's Password Storage Cheat Sheet.</summary>
    private const int HashIterations = 210_000;

    public static IServiceCollection AddAccess(this IServiceCollection services, PortalSettings settings)
    {
        services.AddIdentityCore<Account>(ConfigureIdentity)
            .AddUserStore<AccountStore>()
            .AddTokenProvider<AuthenticatorTokenProvider<Account>>(TokenOptions.DefaultAuthenticatorProvider)
            .AddSignInManager();
        services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = HashIterations);
        services.AddScoped<Sessions>().AddScoped<SignIns>();
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies(cookies =>
        {
            cookies.ApplicationCookie!.Configure(cookie => ConfigureCookie(cookie, settings));
            cookies.TwoFactorUserIdCookie!.Configure(cookie => settings.SetUpCookie(cookie.Cookie, "half-signed-in"));
            cookies.ExternalCookie!.Configure(cookie => settings.SetUpCookie(cookie.Cookie, "provider-answer"));
        });

        services.AddScoped<IAuthorizationHandler, StudyAuthorization>();
        services.AddSingleton<IAuthorizationMiddlewareResultHandler, DeniedRequests>();
        services.AddAuthorizationBuilder()
            .AddPolicy(Administrators, policy => policy.RequireAssertion(Has(account => account.IsAdministrator)))
            .AddPolicy(StudyCreators, policy => policy.RequireAssertion(Has(account => account.MayCreateStudies)))
            .AddFallbackPolicy("Nobody", policy => policy.RequireAssertion(_ => false));
        return services;
    }

    private static void ConfigureIdentity(IdentityOptions identity)
    {
        // Length, and no rules of composition: NIST SP 800-63B and OWASP ASVS.
        identity.Password = new PasswordOptions
        {
            RequiredLength = MinPasswordLength,
            RequireDigit = false,
            RequireLowercase = false,
            RequireUppercase = false,
            RequireNonAlphanumeric = false,
        };
        identity.Lockout.MaxFailedAccessAttempts = AttemptsBeforeLockout;
        identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(LockoutMinutes);
        identity.User.RequireUniqueEmail = true;
        identity.User.AllowedUserNameCharacters = "";
    }

    private static void ConfigureCookie(CookieAuthenticationOptions cookie, PortalSettings settings)
    {
        settings.SetUpCookie(cookie.Cookie, "session");
        cookie.LoginPath = "/sign-in";
        cookie.ReturnUrlParameter = "next";
        cookie.ExpireTimeSpan = settings.IdleTimeout;
        cookie.EventsType = typeof(Sessions);
    }

    private static Func<AuthorizationHandlerContext, bool> Has(Func<Account, bool> right) =>
        context => context.Resource is HttpContext request
            && request.RequestServices.GetRequiredService<Actor>().Account is { } account
            && right(account);
}
