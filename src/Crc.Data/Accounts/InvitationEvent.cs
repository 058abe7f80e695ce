using Crc.Data.Audit;
using Crc.Data.Studies;

namespace Crc.Data.Accounts;

/// <summary>What happened to an invitation.</summary>
internal abstract record InvitationEvent(string Action) : AuditDetail(Action)
{
    public sealed record Issued(Invitee Invitee) : InvitationEvent("invitation.issued");

    public sealed record Renewed(Invitee Invitee) : InvitationEvent("invitation.renewed");

    public sealed record Revoked(Invitee Invitee) : InvitationEvent("invitation.revoked");

    public sealed record Accepted(Invitee Invitee) : InvitationEvent("invitation.accepted");
}

/// <summary>Whom an invitation is for.</summary>
/// <param name="Email">Null for the first administrator.</param>
/// <param name="Role">Null for an invitation to the portal, and not to a study.</param>
internal sealed record Invitee(string? Email, StudyRole? Role);
