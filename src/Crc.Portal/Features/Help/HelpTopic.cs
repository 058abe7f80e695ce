using Crc.Data.Accounts;
using Crc.Data.Studies;

namespace Crc.Portal.Features.Help;

/// <summary>A place in the manual, and the choice of one for each role and page.</summary>
/// <param name="Guide">Null for the list of guides.</param>
/// <param name="Heading">The id of a heading in the English guide.</param>
internal sealed record HelpTopic(string? Guide, string? Heading)
{
    private static readonly HelpTopic AllGuides = new(null, "guides");
    private static readonly HelpTopic Reading = new("readers", "reading-a-report");
    private static readonly HelpTopic Coordinating = new("coordinators", "running-a-study");
    private static readonly HelpTopic Administering = new("administrators", "looking-after-the-portal");
    private static readonly HelpTopic Preparing = new("agencies", "before-you-start");

    // In each of these tables, the first step that names a segment of the page's address is taken.
    private static readonly Step[] Submitting =
    [
        new("agencies", "upload-a-file", "uploads"),
        new("agencies", "type-in-a-paper-register", "register"),
        new("agencies", "replace-withdraw-or-erase", "versions", "erase"),
    ];

    private static readonly Step[] OfContacts =
    [
        .. Submitting,
        new("agencies", "upload-a-file", "submissions"),
        new("agencies", "answer-a-check", "checks"),
        new("agencies", "afterwards", "reports", "looks", "closing"),
    ];

    private static readonly Step[] OfTheTeam =
    [
        .. Submitting,
        new("coordinators", "define-the-study", "definition", "planner"),
        new("coordinators", "invite-the-team", "team"),
        new("coordinators", "collect-the-lists", "submissions", "collection", "values"),
        new("coordinators", "start-from-a-table", "table"),
        new("coordinators", "review-doubtful-pairs", "review"),
        new("linkage", "checks-by-the-agencies", "checks"),
        new("linkage", "cautions", "cautions"),
        new("coordinators", "link-the-lists", "linkage"),
        new("methods", "peoples-characteristics", "characteristics"),
        new("methods", "one-list", "one-list"),
        new("methods", "the-multiplier-method", "multiplier"),
        new("methods", "pooling-estimates", "pool"),
        new("files", "population-tables", "population"),
        new("coordinators", "estimate", "analyses"),
        new("coordinators", "wait-for-long-work", "jobs"),
        new("coordinators", "publish", "reports"),
        new("security", "the-audit-trail", "audit"),
        new("coordinators", "close-or-repeat-the-study", "closing", "repeat", "retirement", "delete"),
    ];

    private static readonly Step[] OutsideStudies =
    [
        new("administrators", "say-who-issues-reports", "issuer"),
        new("administrators", "check-the-e-mail", "mail"),
        new("administrators", "manage-accounts", "accounts"),
        new("administrators", "looking-after-the-portal", "admin"),
        new("coordinators", "define-the-study", "studies"),
        new("readers", "reading-a-report", "reports"),

        // Nobody's role is known yet, and this is the guide that is translated.
        new("agencies", "sign-in", "sign-in", "sso", "password", "invitations", "account"),
    ];

    /// <param name="role">Null outside a study.</param>
    /// <param name="account">Null if nobody is signed in.</param>
    public static HelpTopic Choose(string path, StudyRole? role, Account? account)
    {
        var segments = path.ToLowerInvariant().Split('/');
        HelpTopic? FindIn(Step[] steps) => steps.FirstOrDefault(step => step.Segments.Any(segments.Contains))?.Topic;

        return role switch
        {
            _ when segments.Contains("help") => AllGuides,
            StudyRole.AgencyContact => FindIn(OfContacts) ?? Preparing,
            StudyRole.Coordinator or StudyRole.Analyst => FindIn(OfTheTeam) ?? Coordinating,
            StudyRole.Reader => Reading,
            _ => FindIn(OutsideStudies) ?? account switch
            {
                { IsAdministrator: true } => Administering,
                { MayCreateStudies: true } => Coordinating,
                _ => AllGuides,
            },
        };
    }

    /// <param name="back">The page that the guide offers to go back to.</param>
    public string GetAddress(string? back)
    {
        var path = Guide is null ? "/help" : $"/help/{Guide}";
        var query = back is null ? QueryString.Empty : QueryString.Create(nameof(back), back);
        return Heading is null ? $"{path}{query}" : $"{path}{query}#{Heading}";
    }

    private sealed record Step(string Guide, string Heading, params string[] Segments)
    {
        public HelpTopic Topic => new(Guide, Heading);
    }
}
