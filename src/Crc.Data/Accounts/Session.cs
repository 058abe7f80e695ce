namespace Crc.Data.Accounts;

/// <summary>One sign-in. A cookie counts only while its row exists, so signing out also ends any copy of the cookie.</summary>
internal sealed class Session
{
    /// <summary>However busy a session is, it ends after this long (OWASP ASVS 4.0, 3.3.2).</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    public Guid Id { get; init; } = Guid.NewGuid();

    public required Guid AccountId { get; init; }

    public Account Account { get; init; } = null!;

    public required DateTime ExpiresAt { get; init; }
}
