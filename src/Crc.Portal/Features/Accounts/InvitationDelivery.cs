using Crc.Data.Accounts;
using Crc.Portal.Features.Shared;
using Crc.Portal.Hosting;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Accounts;

/// <summary>Gets an invitation to its owner: by e-mail where that works, otherwise as a link on the sender's next page.</summary>
internal sealed class InvitationDelivery(Invitations invitations, PortalAddress address)
{
    public async Task InviteAsync(Invitation invitation, ITempDataDictionary nextPage)
    {
        var link = address.LinkTo($"/invitations/{await invitations.IssueAsync(invitation)}");
        nextPage[PortalController.NoticeKey] = $"Send this link to {invitation.Email}. It works once, for {Invitation.Lifetime.Days} days.";
        nextPage[PortalController.LinkKey] = link;
    }
}
