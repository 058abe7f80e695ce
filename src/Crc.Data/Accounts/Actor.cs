namespace Crc.Data.Accounts;

/// <summary>On whose behalf the current request or job runs.</summary>
internal sealed class Actor
{
    /// <summary>Null before sign-in, and for work that the portal does by itself.</summary>
    public Account? Account { get; set; }

    public Guid Id => Account?.Id ?? throw new InvalidOperationException("Nobody is signed in.");
}
