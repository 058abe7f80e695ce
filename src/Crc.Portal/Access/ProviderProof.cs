using System.Security.Claims;
using System.Text.Json;

namespace Crc.Portal.Access;

/// <summary>All that the portal keeps of an identity provider's token, once the token has been checked.</summary>
/// <param name="AuthenticatedAt">When the person last proved to the provider who they are, if it says.</param>
internal sealed record ProviderProof(string Issuer, string Subject, bool HasSecondFactor, DateTime? AuthenticatedAt)
{
    private const string ClaimType = "provider-proof";

    public static ProviderProof? Find(ClaimsPrincipal? principal) =>
        principal?.FindFirstValue(ClaimType) is { } json ? JsonSerializer.Deserialize<ProviderProof>(json) : null;

    public Claim ToClaim() => new(ClaimType, JsonSerializer.Serialize(this));
}
