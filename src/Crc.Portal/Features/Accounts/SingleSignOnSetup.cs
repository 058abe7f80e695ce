using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Crc.Portal.Features.Accounts;

/// <summary>An OpenID Connect handler for each identity provider: the code flow, with PKCE.</summary>
internal static class SingleSignOnSetup
{
    extension(IdentityProvider provider)
    {
        public string Scheme => $"sso.{provider.Key}";
    }

    public static IServiceCollection AddSingleSignOn(this IServiceCollection services, PortalSettings settings)
    {
        foreach (var provider in settings.Providers)
        {
            services.AddAuthentication().AddOpenIdConnect(provider.Scheme, options => Configure(options, provider, settings));
        }

        return services;
    }

    private static void Configure(OpenIdConnectOptions options, IdentityProvider provider, PortalSettings settings)
    {
        options.Authority = provider.Issuer;
        options.RequireHttpsMetadata = !new Uri(provider.Issuer).IsLoopback;
        options.ClientId = provider.ClientId;
        options.ClientSecret = provider.ClientSecret;
        options.ResponseType = OpenIdConnectResponseType.Code;
        options.UsePkce = true;
        options.MapInboundClaims = false;
        options.DisableTelemetry = true;
        options.BackchannelTimeout = TimeSpan.FromSeconds(15);
        options.SignInScheme = IdentityConstants.ExternalScheme;
        options.Events = new ProviderEvents(provider);

        // The portal asks who someone is, and nothing about them.
        options.Scope.Clear();
        options.Scope.Add(OpenIdConnectScope.OpenId);

        // With an address for each provider, one cannot answer for another.
        options.CallbackPath = provider.CallbackPath;
        options.RemoteSignOutPath = PathString.Empty;
        options.SignedOutCallbackPath = PathString.Empty;

        // An answer that came as a post from another site would need cookies that go to the portal from any site.
        options.ResponseMode = OpenIdConnectResponseMode.Query;
        SetUpCookie(options.CorrelationCookie, "correlation.", settings);
        SetUpCookie(options.NonceCookie, "nonce.", settings);
    }

    private static void SetUpCookie(CookieBuilder cookie, string prefix, PortalSettings settings)
    {
        settings.SetUpCookie(cookie, prefix);
        cookie.SameSite = SameSiteMode.Lax;
        cookie.Path = "/";
    }
}
