using Crc.Data.Accounts;

namespace Crc.Portal.Wording.Accounts;

internal sealed class AccountEventWording : MessageWording<AccountEvent>
{
    protected override string Word(AccountEvent message) => message switch
    {
        AccountEvent.SignedIn => T("Signed in."),
        AccountEvent.SignedInWithCode => T("Signed in with a password and a code."),
        AccountEvent.SignedInThroughProvider(var provider, false) => T($"Signed in with {provider}."),
        AccountEvent.SignedInThroughProvider(var provider, true) => T($"Signed in with {provider} and a second factor."),
        AccountEvent.ProviderSignInRefused(var provider, null) => T($"Someone from {provider} who has no account tried to sign in."),
        AccountEvent.ProviderSignInRefused(var provider, var email) => T($"The disabled account {email} tried to sign in with {provider}."),
        AccountEvent.ProviderLinked(var email, var provider) => T($"Linked {email} to a work account at {provider}."),
        AccountEvent.ProviderUnlinked(var provider) => T($"Unlinked their work account at {provider}."),
        AccountEvent.SessionEnded => T("Ended one of their sessions."),
        AccountEvent.OtherSessionsEnded => T("Ended all their other sessions."),
        AccountEvent.SignInRefused(var email, Credential.Password, _) => T($"A wrong password was given for {email}."),
        AccountEvent.SignInRefused(var email, Credential.Code, _) => T($"A wrong code was given for {email}."),
        AccountEvent.Unlocked(var email) => T($"Unlocked {email}."),
        AccountEvent.RightsChanged(var email, var rights) => T($"Set {email} to: {string.Join(", ", Labels(rights))}."),
        AccountEvent.PasswordAdded => T("Added a password."),
        AccountEvent.PasswordChanged => T("Changed their password."),
        AccountEvent.ResetRequested(var email) => T($"A new password was asked for {email}."),
        AccountEvent.ResetGranted(var email) => T($"Made a link to reset the password of {email}."),
        AccountEvent.PasswordWasReset => T("Chose a new password through a link."),
        AccountEvent.AuthenticatorSetUp => T("Set up an authenticator app."),
        AccountEvent.AuthenticatorRemoved(var email) => T($"Removed the authenticator app of {email}."),
        AccountEvent.RecoveryCodesMade => T("Made new recovery codes."),
        _ => throw Unworded(message),
    };

    private static string[] Labels(AccountRights rights) =>
    [
        rights.IsDisabled ? T("disabled") : T("active"),
        rights.IsAdministrator ? T("administrator") : T("not an administrator"),
        rights.MayCreateStudies ? T("may create studies") : T("may not create studies"),
    ];
}
