using Crc.Data.Accounts;
using Crc.Data.Letters;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Shared;
using Crc.Portal.Mail;
using Microsoft.AspNetCore.Mvc.ViewFeatures;

namespace Crc.Portal.Features.Accounts;

/// <summary>Gets an invitation to its owner: by e-mail where that works, otherwise as a link on the sender's next page.</summary>
internal sealed class InvitationDelivery(
    Invitations invitations, Mailer mailer, PortalAddress address, PortalSettings settings, Actor actor)
{
    private static string Terms
    {
        get
        {
            var days = Invitation.Lifetime.Days;
            return Plural(days, $"It works once, for {days:N0} day.", $"It works once, for {days:N0} days.");
        }
    }

    public async Task InviteAsync(Invitation invitation, ITempDataDictionary nextPage) =>
        await DeliverAsync(invitation, await invitations.IssueAsync(invitation), nextPage);

    /// <summary>An administrator passes on a study's invitation that has not arrived.</summary>
    public async Task RenewAsync(Invitation invitation, ITempDataDictionary nextPage) =>
        await DeliverAsync(invitation, await invitations.RenewAsync(invitation), nextPage);

    private async Task DeliverAsync(Invitation invitation, string token, ITempDataDictionary nextPage)
    {
        var link = address.LinkTo($"/invitations/{token}");
        if (await TrySendAsync(invitation, token, link))
        {
            nextPage[PortalController.NoticeKey] = T($"An invitation has been e-mailed to {invitation.Email}.");
            return;
        }

        var apology = mailer.IsSetUp ? Sentences(T("The e-mail could not be sent."), T("An administrator can see why.")) : null;
        if (settings.KeepsLinksFromCoordinators && actor.Account is not { IsAdministrator: true })
        {
            nextPage[PortalController.NoticeKey] =
                Sentences(apology, T($"Ask the portal's administrator to send {invitation.Email} a link."));
            return;
        }

        nextPage[PortalController.NoticeKey] = Sentences(apology, T($"Send this link to {invitation.Email}."), Terms);
        nextPage[PortalController.LinkKey] = link;
    }

    private async Task<bool> TrySendAsync(Invitation invitation, string token, string link)
    {
        using var language = (settings.FindLanguage(invitation.Language) ?? Language.Current).Use();
        var letter = new Letter(LetterKind.Invitation, [invitation.Email!], () => Compose(invitation, link)) { Token = token };
        return await mailer.TrySendAsync(letter);
    }

    private LetterText Compose(Invitation invitation, string link)
    {
        var sender = actor.Account?.Name;
        var offer = invitation is { Study: { } study, Role: { } role }
            ? T($"{sender} invites you to the study “{study.Title}” on CRC Portal. Your role: {role.Name(invitation.Agency)}.")
            : T($"{sender} invites you to CRC Portal.");
        var instruction = Sentences(T("Open this link to accept."), Terms);
        var body = $"{offer}\n\n{instruction}\n{link}\n";
        return new LetterText(T("Your invitation to CRC Portal"), body);
    }
}
