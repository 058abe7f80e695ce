using Crc.Analysis;

namespace Crc.Data.Accounts;

/// <summary>Why a sign-in through an identity provider, or a change to a link with one, did not happen.</summary>
internal abstract record ProviderRefusal : Refusal
{
    public sealed record NotOffered : ProviderRefusal;

    public sealed record Unreachable(string Provider) : ProviderRefusal;

    public sealed record Cancelled(string Provider) : ProviderRefusal;

    /// <summary>The provider gave an error, or an answer that failed a check.</summary>
    public sealed record NotAccepted(string Provider) : ProviderRefusal;

    /// <summary>The answer came too late, a second time, or to another browser or session than the one that asked.</summary>
    public sealed record Lapsed : ProviderRefusal;

    public sealed record NoAccount(string Provider) : ProviderRefusal;

    public sealed record AccountDisabled : ProviderRefusal;

    public sealed record AlreadyLinked(string Provider) : ProviderRefusal;

    public sealed record LinkedToAnother(string Provider) : ProviderRefusal;

    public sealed record LastWayIn(string Provider) : ProviderRefusal;

    /// <summary>An account with no password must have been confirmed by its provider a moment ago.</summary>
    public sealed record NotConfirmed : ProviderRefusal;

    public sealed record ConfirmedSomeoneElse(string Provider) : ProviderRefusal;

    public sealed record NotAskedAgain(string Provider) : ProviderRefusal;
}
