using Crc.Data.Accounts;

namespace Crc.Portal.Wording.Accounts;

internal sealed class InvitationEventWording : MessageWording<InvitationEvent>
{
    protected override string Word(InvitationEvent message) => message switch
    {
        InvitationEvent.Issued({ Email: null }) => T("Invited the first administrator."),
        InvitationEvent.Issued((var email, null)) => T($"Invited {email}."),
        InvitationEvent.Issued((var email, { } role)) => T($"Invited {email}, with the role “{role.Name()}”."),
        InvitationEvent.Renewed({ Email: null }) => T("Made a new link to invite the first administrator."),
        InvitationEvent.Renewed((var email, null)) => T($"Made a new link to invite {email}."),
        InvitationEvent.Renewed((var email, { } role)) => T($"Made a new link to invite {email}, with the role “{role.Name()}”."),
        InvitationEvent.Revoked({ Email: null }) => T("Withdrew the invitation of the first administrator."),
        InvitationEvent.Revoked((var email, null)) => T($"Withdrew the invitation of {email}."),
        InvitationEvent.Revoked((var email, { } role)) => T($"Withdrew the invitation of {email}, with the role “{role.Name()}”."),
        InvitationEvent.Accepted({ Email: null }) => T("Accepted the invitation of the first administrator."),
        InvitationEvent.Accepted((var email, null)) => T($"Accepted the invitation of {email}."),
        InvitationEvent.Accepted((var email, { } role)) => T($"Accepted the invitation of {email}, with the role “{role.Name()}”."),
        _ => throw Unworded(message),
    };
}
