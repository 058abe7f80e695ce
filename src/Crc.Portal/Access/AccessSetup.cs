using System.Security.Claims;
using Crc.Data.Accounts;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Identity;

namespace Crc.Portal.Access;

/// <summary>Sign-in, and the policies for what lies outside any study.</summary>
internal static class AccessSetup
{
    public const string Administrators = nameof(Administrators);
    public const string StudyCreators = nameof(StudyCreators);

    public const int ShortestPassword = 12;
    public const int AttemptsBeforeLockout = 5;
    public const int LockoutMinutes = 15;

    public static IServiceCollection AddAccess(this IServiceCollection services)
    {
        services.AddIdentityCore<Account>(ConfigureIdentity).AddEntityFrameworkStores<PortalDb>().AddSignInManager();
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services.ConfigureApplicationCookie(ConfigureCookie);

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
            RequiredLength = ShortestPassword,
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

    private static void ConfigureCookie(CookieAuthenticationOptions cookie)
    {
        cookie.Cookie.Name = "crc.session";
        cookie.LoginPath = "/sign-in";
        cookie.ReturnUrlParameter = "next";
        cookie.ExpireTimeSpan = TimeSpan.FromMinutes(30);
        cookie.Events.OnValidatePrincipal = LoadActorAsync;
    }

    /// <summary>Reads the account for each request, so that disabling it or changing its password ends its sessions at once.</summary>
    private static async Task LoadActorAsync(CookieValidatePrincipalContext session)
    {
        var services = session.HttpContext.RequestServices;
        var accounts = services.GetRequiredService<UserManager<Account>>();
        var account = session.Principal is null ? null : await accounts.GetUserAsync(session.Principal);
        var stamp = session.Principal?.FindFirstValue(accounts.Options.ClaimsIdentity.SecurityStampClaimType);
        if (account is { IsDisabled: false } && account.SecurityStamp == stamp)
        {
            services.GetRequiredService<Actor>().Account = account;
            return;
        }

        session.RejectPrincipal();
        await session.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
    }

    private static Func<AuthorizationHandlerContext, bool> Has(Func<Account, bool> right) =>
        context => context.Resource is HttpContext request
            && request.RequestServices.GetRequiredService<Actor>().Account is { } account
            && right(account);
}
