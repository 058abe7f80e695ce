using System.ComponentModel.DataAnnotations;
using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Features.Accounts;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Team;

internal sealed record TeamPage(IReadOnlyList<Agency> Agencies, IReadOnlyList<Membership> Members, IReadOnlyList<Invitation> Invitations)
{
    public string ContactsOf(Agency agency)
    {
        var names = Members.Where(member => member.AgencyId == agency.Id).Select(member => member.Account.Name).ToList();
        var isInvited = Invitations.Any(invitation => invitation.AgencyId == agency.Id);
        return names.Count > 0 ? string.Join(", ", names) : isInvited ? T("Invited") : T("None yet");
    }
}

internal class AgencyForm
{
    [Display(Name = "Name of the agency")]
    [Required(ErrorMessage = "Enter the agency's name.")]
    [StringLength(200, ErrorMessage = "The name can have at most {1} characters.")]
    public string Name { get; set; } = "";

    [Display(
        Name = "Short name (optional)",
        Description = "One word for tables and charts, such as Police or F1. Otherwise it is made from the name.")]
    [RegularExpression(
        ShortNames.Pattern,
        ErrorMessage = "The short name must be a letter, then up to 15 letters or digits, and not same, sex, age, area or count.")]
    public string? Code { get; set; }

    [Display(Name = "Description (optional)", Description = "Who is on its list, and how do they get there? The report prints this.")]
    [StringLength(2000, ErrorMessage = "The description can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    public string? Description { get; set; }
}

internal sealed class NewAgencyForm : AgencyForm
{
    [Display(
        Name = "Contact's e-mail address (optional)",
        Description = "This person is invited to submit the list. Leave it blank if you have the file.")]
    [MailAddress]
    public string? Email { get; set; }

    [Display(Name = "Language of the invitation", Description = "Someone who has chosen a language in the portal gets it in that one.")]
    public string? InvitationLanguage { get; set; }
}

internal sealed class InviteMemberForm
{
    [Display(Name = "E-mail address")]
    [Required(ErrorMessage = "Enter an e-mail address.")]
    [MailAddress]
    public string Email { get; set; } = "";

    /// <summary>A role's name, or the id of the agency whose contact the person will be.</summary>
    [Display(Name = "Role")]
    [Required(ErrorMessage = "Choose a role.")]
    public string Role { get; set; } = "";

    [Display(Name = "Language of the invitation", Description = "Someone who has chosen a language in the portal gets it in that one.")]
    public string? InvitationLanguage { get; set; }

    public static IEnumerable<Choice> Roles(IEnumerable<Agency> agencies) =>
    [
        .. agencies.Select(agency =>
            new Choice($"{agency.Id}", StudyRole.AgencyContact.Name(agency), T("Submits that list, and sees no other."))),
        Offer(StudyRole.Reader, T("Reads published reports.")),
        Offer(StudyRole.Analyst, T("Sees the tables and runs analyses, but never sees an identifier.")),
        Offer(StudyRole.Coordinator, T("Runs the study with you, and sees identifiers when reviewing matches.")),
    ];

    private static Choice Offer(StudyRole role, string hint) => Choice.FromEnum(role, role.Name(), hint);
}
