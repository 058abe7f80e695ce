namespace Crc.Data.Accounts;

/// <summary>One sign-in. A cookie counts only while its row exists, so signing out also ends any copy of the cookie.</summary>
internal sealed class Session
{
    /// <summary>However busy a session is, it ends after this long (OWASP ASVS 4.0, 3.3.2).</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    /// <summary>A use is noted no more often than this, so that reading a page seldom writes to the database.</summary>
    public static readonly TimeSpan UsePrecision = TimeSpan.FromMinutes(1);

    public Guid Id { get; init; } = Guid.NewGuid();

    public required Guid AccountId { get; init; }

    public Account Account { get; init; } = null!;

    public required DateTime ExpiresAt { get; init; }

    public DateTime StartedAt => ExpiresAt - Lifetime;

    /// <summary>Null for a session that an earlier release began, until it is next used.</summary>
    public DateTime? LastUsedAt { get; set; }

    /// <summary>The account's stamp as the session's cookie has it. With any other, the session has ended.</summary>
    public string? SecurityStamp { get; set; }

    /// <summary>The browser's make alone, such as Firefox.</summary>
    public string? Browser { get; init; }

    /// <summary>The operating system's make alone, such as Windows.</summary>
    public string? Platform { get; init; }

    /// <summary>The issuer of the identity provider that vouched for the person, or null if they gave a password.</summary>
    public string? Issuer { get; init; }

    /// <summary>Whether that provider says that it checked a second factor.</summary>
    public bool HasProviderSecondFactor { get; init; }

    /// <summary>When the person last proved to a provider who they are. It stands in for the password of an account with none.</summary>
    public DateTime? ConfirmedAt { get; set; }
}
