namespace Crc.Data.Accounts;

/// <summary>On whose behalf the current request or job runs.</summary>
internal sealed class Actor
{
    /// <summary>Null before sign-in, and for work that the portal does by itself.</summary>
    public Account? Account { get; set; }

    /// <summary>Null outside a signed-in request.</summary>
    public Session? Session { get; set; }

    /// <summary>Whether the sign-in took a code from the account's app, or a second factor at a provider that is trusted for it.</summary>
    public bool HasSecondFactor => Account is { TwoFactorEnabled: true } || Session is { HasProviderSecondFactor: true };

    public Guid Id => Account?.Id ?? throw new InvalidOperationException("Nobody is signed in.");
}
