using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Shared;
using Crc.Portal.Mail;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Accounts;

/// <summary>Gets an invitation to its owner: by e-mail where that works, otherwise as a link on the sender's next page.</summary>
internal sealed class InvitationDelivery(
    Invitations invitations, Mailer mailer, PortalAddress address, PortalSettings settings, Actor actor)
{
    private static readonly string Terms = $"It works once, for {Invitation.Lifetime.Days} days.";

    public async Task InviteAsync(Invitation invitation, ITempDataDictionary nextPage) =>
        await DeliverAsync(invitation, await invitations.IssueAsync(invitation), nextPage);

    /// <summary>An administrator passes on a study's invitation that has not arrived.</summary>
    public async Task RenewAsync(Invitation invitation, ITempDataDictionary nextPage) =>
        await DeliverAsync(invitation, await invitations.RenewAsync(invitation), nextPage);

    private async Task DeliverAsync(Invitation invitation, string token, ITempDataDictionary nextPage)
    {
        var link = address.LinkTo($"/invitations/{token}");
        if (await mailer.TrySendAsync(Compose(invitation, link)))
        {
            nextPage[PortalController.NoticeKey] = $"An invitation has been e-mailed to {invitation.Email}.";
            return;
        }

        var apology = mailer.IsSetUp ? "The e-mail could not be sent. " : "";
        if (settings.KeepsLinksFromCoordinators && actor.Account is not { IsAdministrator: true })
        {
            nextPage[PortalController.NoticeKey] = $"{apology}Ask the portal's administrator to send {invitation.Email} a link.";
            return;
        }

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
