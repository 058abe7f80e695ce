using System.ComponentModel.DataAnnotations;
using Crc.Data.Accounts;
using Crc.Portal.Features.Accounts;

namespace Crc.Portal.Features.Administration;

/// <param name="ToPassOn">Coordinators' invitations, where only an administrator may see a link.</param>
internal sealed record AccountsPage(
    IReadOnlyList<Account> Accounts, IReadOnlyList<Invitation> Invitations, IReadOnlyList<Invitation> ToPassOn);

internal class RightsForm
{
    [Display(Name = "May create studies", Description = "Becomes the coordinator of each study that they create.")]
    public bool MayCreateStudies { get; set; }

    [Display(Name = "Administrator", Description = "Manages accounts. This gives no access to any study.")]
    public bool IsAdministrator { get; set; }
}

internal sealed class InviteAccountForm : RightsForm
{
    [Display(Name = "E-mail address")]
    [Required(ErrorMessage = "Enter an e-mail address.")]
    [MailAddress]
    public string Email { get; set; } = "";

    [Display(Name = "Language of the invitation", Description = "Someone who has chosen a language in the portal gets it in that one.")]
    public string? InvitationLanguage { get; set; }
}

internal sealed class AccountForm : RightsForm
{
    [Display(Name = "Disabled", Description = "Cannot sign in, and is signed out at once.")]
    public bool IsDisabled { get; set; }
}
