using Crc.Data.Accounts;

namespace Crc.Portal.Wording.Accounts;

internal sealed class ProviderRefusalWording : MessageWording<ProviderRefusal>
{
    protected override string Word(ProviderRefusal message) => message switch
    {
        ProviderRefusal.NotOffered => T("This portal does not offer that way of signing in."),
        ProviderRefusal.Unreachable(var provider) =>
            T($"The portal cannot reach {provider}. Try again in a few minutes; if it lasts, tell the portal's administrator."),
        ProviderRefusal.Cancelled(var provider) => T($"The sign-in at {provider} was cancelled or denied. Nothing was changed."),
        ProviderRefusal.NotAccepted(var provider) =>
            T($"The portal could not accept the answer from {provider}. Try again; if it recurs, tell the portal's administrator."),
        ProviderRefusal.Lapsed => T("That sign-in took too long, was already used, or began in another browser. Start again."),
        ProviderRefusal.NoAccount(var provider) => T($"""
            No account here is linked to your work account at {provider}. If you were invited, open the link in the invitation. If you
            have a password, sign in with it, and link your work account under Your account.
            """),
        ProviderRefusal.AccountDisabled => T("Your account on this portal is disabled. Ask the portal's administrator."),
        ProviderRefusal.AlreadyLinked(var provider) => T($"Your account is already linked to {provider}."),
        ProviderRefusal.LinkedToAnother(var provider) =>
            T($"That work account at {provider} is linked to another account here. Unlink it there first."),
        ProviderRefusal.LastWayIn(var provider) => T($"Without {provider} you could not sign in. Add a password first."),
        ProviderRefusal.NotConfirmed => T("First confirm that it is you, with your work account."),
        ProviderRefusal.ConfirmedSomeoneElse(var provider) =>
            T($"You signed in at {provider} with another work account than the one that is linked. Try again."),
        ProviderRefusal.NotAskedAgain(var provider) =>
            T($"{provider} did not say that you have just signed in. Sign out there, and try again."),
        _ => throw Unworded(message),
    };
}
