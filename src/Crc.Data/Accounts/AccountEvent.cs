using Crc.Data.Audit;

namespace Crc.Data.Accounts;

/// <summary>A sign-in, or a change to an account.</summary>
internal abstract record AccountEvent(string Action) : AuditDetail(Action)
{
    public sealed record SignedIn() : AccountEvent("account.signed-in");

    public sealed record SignedInWithCode() : AccountEvent("account.signed-in");

    public sealed record SignedInThroughProvider(string Provider, bool HasSecondFactor) : AccountEvent("account.signed-in");

    /// <param name="Email">The disabled account that the person is linked to, or null if they are linked to none.</param>
    public sealed record ProviderSignInRefused(string Provider, string? Email) : AccountEvent("account.refused");

    public sealed record ProviderLinked(string Email, string Provider) : AccountEvent("account.provider-linked");

    public sealed record ProviderUnlinked(string Provider) : AccountEvent("account.provider-unlinked");

    public sealed record SessionEnded() : AccountEvent("account.session-ended");

    public sealed record OtherSessionsEnded() : AccountEvent("account.session-ended");

    /// <param name="IsLocked">Whether the account is locked after this attempt.</param>
    public sealed record SignInRefused(string Email, Credential Wrong, bool IsLocked)
        : AccountEvent(IsLocked ? "account.locked" : "account.refused");

    public sealed record Unlocked(string Email) : AccountEvent("account.unlocked");

    public sealed record RightsChanged(string Email, AccountRights Rights) : AccountEvent("account.changed");

    public sealed record PasswordAdded() : AccountEvent("account.password-added");

    public sealed record PasswordChanged() : AccountEvent("account.password-changed");

    public sealed record ResetRequested(string Email) : AccountEvent("account.reset-requested");

    public sealed record ResetGranted(string Email) : AccountEvent("account.reset-granted");

    public sealed record PasswordWasReset() : AccountEvent("account.password-reset");

    public sealed record AuthenticatorSetUp() : AccountEvent("account.second-factor-on");

    public sealed record AuthenticatorRemoved(string Email) : AccountEvent("account.second-factor-off");

    public sealed record RecoveryCodesMade() : AccountEvent("account.recovery-codes-made");
}

/// <summary>What someone gives to sign in.</summary>
internal enum Credential
{
    Password,

    /// <summary>A code from an authenticator app, or a recovery code.</summary>
    Code,
}
