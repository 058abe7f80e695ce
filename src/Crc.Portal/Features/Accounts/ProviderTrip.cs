using System.Text.Json;
using Microsoft.AspNetCore.Authentication;

namespace Crc.Portal.Features.Accounts;

internal enum TripPurpose
{
    SignIn,
    AcceptInvitation,
    Link,

    /// <summary>See <see cref="OwnerCheck"/>.</summary>
    Confirm,
}

/// <summary>Why someone was sent to an identity provider. It travels in the request's state, which only the portal can read.</summary>
/// <param name="Origin">The page to come back to if it fails.</param>
internal sealed record ProviderTrip(TripPurpose Purpose, string Origin)
{
    private const string Item = "trip";

    /// <summary>Where a sign-in leads.</summary>
    public string Next { get; init; } = "/";

    /// <summary>The session that asked to link or confirm. No other may use the answer.</summary>
    public Guid? SessionId { get; init; }

    public string? InvitationToken { get; init; }

    public string? Name { get; init; }

    public string? Email { get; init; }

    public static ProviderTrip? Find(AuthenticationProperties? properties) =>
        properties?.GetString(Item) is { } json ? JsonSerializer.Deserialize<ProviderTrip>(json) : null;

    public void StoreIn(AuthenticationProperties properties) => properties.SetString(Item, JsonSerializer.Serialize(this));
}
