using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Mvc;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.Net.Http.Headers;

namespace Crc.Portal.Features.Accounts;

internal sealed record LeavingPage(string Provider, string Address, string Origin);

/// <summary>The pages that send someone to an identity provider. <see cref="SingleSignOnController"/> takes them back.</summary>
internal abstract partial class ProviderTripController : PortalController
{
    protected PortalSettings Settings => HttpContext.RequestServices.GetRequiredService<PortalSettings>();

    protected IdentityProvider? FindProvider(string? key) => Settings.Providers.FirstOrDefault(provider => provider.Key == key);

    protected async Task<IActionResult> LeaveForAsync(string? providerKey, ProviderTrip trip)
    {
        if (FindProvider(providerKey) is not { } provider)
        {
            return TurnBack(trip.Origin, new ProviderRefusal.NotOffered());
        }

        try
        {
            await HttpContext.ChallengeAsync(provider.Scheme, CreateChallenge(trip));
        }
        catch (Exception failure) when (failure is InvalidOperationException or HttpRequestException or OperationCanceledException
            or OpenIdConnectProtocolException)
        {
            LogUnreachable(HttpContext.RequestServices.GetRequiredService<ILogger<ProviderTripController>>(), failure, provider.Key);
            return TurnBack(trip.Origin, new ProviderRefusal.Unreachable(provider.Name));
        }

        // Browsers hold each redirect after a form to the policy's form-action, and a provider may pass through any number of hosts.
        // So the form is answered with a page, which moves on by itself.
        var address = Response.Headers.Location.ToString();
        Response.Headers.Remove(HeaderNames.Location);
        Response.Headers["Refresh"] = $"0;url={address}";
        Response.StatusCode = StatusCodes.Status200OK;
        return View("Leaving", new LeavingPage(provider.Name, address, trip.Origin));
    }

    protected LocalRedirectResult TurnBack(string page, Refusal refusal)
    {
        Notify(refusal);
        return LocalRedirect(page);
    }

    private static OpenIdConnectChallengeProperties CreateChallenge(ProviderTrip trip)
    {
        var challenge = new OpenIdConnectChallengeProperties { RedirectUri = "/sso/finish" };
        trip.StoreIn(challenge);
        if (trip.Purpose != TripPurpose.SignIn)
        {
            // On a shared computer, whoever is still signed in at the provider may be a colleague. An age obliges it to give the time.
            challenge.Prompt = OpenIdConnectPrompt.Login;
            challenge.MaxAge = OwnerCheck.ConfirmationLifetime;
        }

        return challenge;
    }

    [LoggerMessage(LogLevel.Warning, "The sign-in provider {Provider} cannot be reached, or its issuer or client is set wrongly.")]
    private static partial void LogUnreachable(ILogger log, Exception failure, string provider);
}
