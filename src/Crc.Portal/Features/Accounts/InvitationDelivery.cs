using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Features.Shared;
using Crc.Portal.Hosting;
using Crc.Portal.Mail;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Accounts;

/// <summary>Gets an invitation to its owner: by e-mail where that works, otherwise as a link on the sender's next page.</summary>
internal sealed class InvitationDelivery(Invitations invitations, Mailer mailer, PortalAddress address, Actor actor)
{
    private static readonly string Terms = $"It works once, for {Invitation.Lifetime.Days} days.";

    public async Task InviteAsync(Invitation invitation, ITempDataDictionary nextPage)
    {
        var link = address.LinkTo($"/invitations/{await invitations.IssueAsync(invitation)}");
        if (await mailer.TrySendAsync(Compose(invitation, link)))
        {
            nextPage[PortalController.NoticeKey] = $"An invitation has been e-mailed to {invitation.Email}.";
            return;
        }

        var apology = mailer.IsSetUp ? "The e-mail could not be sent. " : "";
        nextPage[PortalController.NoticeKey] = $"{apology}Send this link to {invitation.Email}. {Terms}";
        nextPage[PortalController.LinkKey] = link;
    }

    private Letter Compose(Invitation invitation, string link)
    {
        var offer = invitation is { Study: { } study, Role: { } role }
            ? $"the study “{study.Title}” on CRC Portal. Your role: {role.Name(invitation.Agency)}"
            : "CRC Portal";
        var body = $"{actor.Account?.Name} invites you to {offer}.\n\nOpen this link to accept. {Terms}\n{link}\n";
        return new Letter([invitation.Email!], "Your invitation to CRC Portal", body);
    }
}
