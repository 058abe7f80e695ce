using System.Globalization;
using System.Security.Claims;
using Crc.Portal.Access;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;

namespace Crc.Portal.Features.Accounts;

internal enum TripFailure
{
    Lapsed,
    Cancelled,
    Unreachable,
    NotAccepted,
}

/// <summary>Turns what a provider answers into a <see cref="ProviderProof"/> or a <see cref="TripFailure"/>.</summary>
internal sealed partial class ProviderEvents(IdentityProvider provider) : OpenIdConnectEvents
{
    /// <summary>The default would take the portal's address from the Host header, which a proxy may have changed.</summary>
    public override Task RedirectToIdentityProvider(RedirectContext context)
    {
        var address = context.HttpContext.RequestServices.GetRequiredService<PortalAddress>();
        context.ProtocolMessage.RedirectUri = address.LinkTo(provider.CallbackPath);
        return Task.CompletedTask;
    }

    public override Task TokenValidated(TokenValidatedContext context)
    {
        // The handler accepts whichever issuer the provider's metadata names, and that could be another organisation's.
        if (context.SecurityToken.Issuer.TrimEnd('/') != provider.Issuer)
        {
            LogWrongIssuer(FindLog(context.HttpContext), provider.Key, context.SecurityToken.Issuer);
            context.Fail(new OpenIdConnectProtocolException("The token has another issuer than the settings give."));
            return Task.CompletedTask;
        }

        var token = context.Principal!;
        var methods = token.FindAll(claim => claim.Type is "amr" or "acr").Select(claim => claim.Value);
        var hasSecondFactor = methods.Intersect(provider.SecondFactorValues).Any();
        var proof = new ProviderProof(provider.Issuer, context.SecurityToken.Subject, hasSecondFactor, FindAuthenticationTime(token));
        context.Principal = new ClaimsPrincipal(new ClaimsIdentity([proof.ToClaim()], context.Scheme.Name));
        return Task.CompletedTask;
    }

    public override Task AccessDenied(AccessDeniedContext context) => FailAsync(context, context.Properties, TripFailure.Cancelled);

    public override Task RemoteFailure(RemoteFailureContext context)
    {
        var failure = context.Failure switch
        {
            HttpRequestException or OperationCanceledException or IOException => TripFailure.Unreachable,

            // This is how the handler reports a state that it cannot read, or that this browser has no cookie for.
            AuthenticationFailureException { InnerException: null } => TripFailure.Lapsed,
            _ => TripFailure.NotAccepted,
        };
        LogFailure(FindLog(context.HttpContext), context.Failure, provider.Key, failure);
        return FailAsync(context, context.Properties, failure);
    }

    private static DateTime? FindAuthenticationTime(ClaimsPrincipal token) =>
        uint.TryParse(token.FindFirstValue("auth_time"), CultureInfo.InvariantCulture, out var seconds)
            ? DateTime.UnixEpoch.AddSeconds(seconds)
            : null;

    private static ILogger FindLog(HttpContext request) => request.RequestServices.GetRequiredService<ILogger<ProviderEvents>>();

    [LoggerMessage(LogLevel.Warning, "The sign-in provider {Provider} names its issuer {Issuer}, which is not the one in the settings.")]
    private static partial void LogWrongIssuer(ILogger log, string provider, string issuer);

    [LoggerMessage(LogLevel.Warning, "A sign-in through {Provider} failed: {Failure}.")]
    private static partial void LogFailure(ILogger log, Exception? cause, string provider, TripFailure failure);

    private Task FailAsync(
        HandleRequestContext<RemoteAuthenticationOptions> context, AuthenticationProperties? properties, TripFailure failure)
    {
        var query = QueryString.Create("provider", provider.Key)
            .Add("failure", failure.ToString())
            .Add("next", ProviderTrip.Find(properties)?.Origin ?? "/sign-in");
        context.Response.Redirect("/sso/failed" + query);
        context.HandleResponse();
        return Task.CompletedTask;
    }
}
