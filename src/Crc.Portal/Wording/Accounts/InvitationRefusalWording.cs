using Crc.Data.Accounts;

namespace Crc.Portal.Wording.Accounts;

internal sealed class InvitationRefusalWording : MessageWording<InvitationRefusal>
{
    protected override string Word(InvitationRefusal message) => message switch
    {
        InvitationRefusal.AlreadyUsed => T("This invitation has just been used. Sign in, or ask for a new invitation."),
        InvitationRefusal.ForAnotherAddress => T("This invitation is for another address. Sign out, then open the link again."),
        InvitationRefusal.AlreadyMember =>
            T("You already have a role in this study. To change it, ask the coordinator to remove you first."),
        InvitationRefusal.AddressHasAccount => T("This address already has an account. Sign in with it to accept the invitation."),
        InvitationRefusal.InvalidAddress => T("An account cannot have this e-mail address. Check it, or ask for an invitation to another."),
        InvitationRefusal.PasswordTooShort(var min) => Plural(
            min, $"The password must have at least {min:N0} character.", $"The password must have at least {min:N0} characters."),
        InvitationRefusal.AccountNotCreated => T("The account could not be created. Try again."),
        _ => throw Unworded(message),
    };
}
