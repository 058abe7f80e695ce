using System.ComponentModel.DataAnnotations;

namespace Crc.Data.Accounts;

/// <summary>A link with which to choose a new password.</summary>
internal sealed class PasswordReset
{
    [Key]
    public required string TokenHash { get; init; }

    public required Guid AccountId { get; init; }

    public Account Account { get; init; } = null!;

    /// <summary>The account's stamp when the link was made. A new password changes the stamp, so the link works only once.</summary>
    public required string? SecurityStamp { get; init; }

    public required DateTime IssuedAt { get; init; }

    public required DateTime ExpiresAt { get; init; }
}
