using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Audit;

internal enum AuditTopic
{
    Everything,
    Looks,
    Downloads,
    Lists,
    Linkage,
    Results,
    People,
    Study,
}

/// <summary>Which events are wanted. Days are in UTC, and both ends count.</summary>
internal sealed record AuditFilter(AuditTopic Topic, Guid? AccountId, Guid? AgencyId, DateOnly? From, DateOnly? To);

internal sealed record AuditLine(long Id, DateTime At, string? Who, string? Email, string? Agency, string Action, AuditDetail Detail);

/// <summary>That someone did something with an agency's data on a day.</summary>
internal sealed record AgencyAuditLine(DateTime Day, string? Who, string Action, AuditDetail Detail);

/// <summary>Reads the trail of a study or, where the study is null, of the accounts.</summary>
internal sealed class AuditReader(PortalDb db)
{
    private const string Look = ".viewed";
    private const string Download = ".downloaded";

    private static readonly Dictionary<AuditTopic, string[]> Subjects = new()
    {
        [AuditTopic.Lists] = ["upload", "submission", "register", "records", "problems", "person", "reminder", "template"],
        [AuditTopic.Linkage] = ["linkage", "review", "checks"],
        [AuditTopic.Results] = ["table", "population", "analysis", "report", "job"],
        [AuditTopic.People] = ["account", "invitation", "member", "agency"],
        [AuditTopic.Study] = ["study", "collection", "identifiers"],
    };

    /// <summary>What an agency is told besides looks and downloads. Requests for checks are not: their sizes show their purpose.</summary>
    private static readonly string[] ToldToAgency =
    [
        "submission.confirmed", "submission.withdrawn", "person.erased", "invitation.accepted", "member.removed",
        "account.reset-granted", "account.second-factor-off", "account.provider-linked",
    ];

    /// <summary>The newest first.</summary>
    public IQueryable<AuditLine> Lines(Guid? studyId, AuditFilter filter, long before = long.MaxValue)
    {
        var from = filter.From?.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc);
        var to = filter.To?.ToDateTime(TimeOnly.MaxValue, DateTimeKind.Utc);
        return About(filter.Topic)
            .Where(row => row.StudyId == studyId && row.Id < before)
            .Where(row => filter.AccountId == null || row.AccountId == filter.AccountId)
            .Where(row => filter.AgencyId == null || row.AgencyId == filter.AgencyId)
            .Where(row => (from == null || row.At >= from) && (to == null || row.At <= to))
            .OrderByDescending(row => row.Id)
            .Select(row => new AuditLine(
                row.Id,
                row.At,
                row.Account!.Name,
                row.Account.Email,
                db.Agencies.Where(agency => agency.Id == row.AgencyId).Select(agency => agency.Name).FirstOrDefault(),
                row.Action,
                row.Detail));
    }

    /// <summary>
    /// An agency's events by day, the newest first. Repeats are left out, because the number of looks in review would tell the agency
    /// how many of its clients nearly match someone on another list.
    /// </summary>
    public async Task<List<AgencyAuditLine>> ForAgencyAsync(Guid studyId, Guid agencyId)
    {
        var events = await db.AuditEvents
            .Where(row => row.StudyId == studyId && row.AgencyId == agencyId)
            .Where(row => row.Action.EndsWith(Look) || row.Action.EndsWith(Download) || ToldToAgency.Contains(row.Action))
            .OrderBy(row => row.Id)
            .Select(row => new AgencyAuditLine(row.At, row.Account!.Name, row.Action, row.Detail))
            .ToListAsync();
        return WithoutRepeats(events);
    }

    /// <summary>Compares details in their stored form, because two records that hold equal lists are not equal themselves.</summary>
    /// <param name="events">The oldest first.</param>
    public static List<AgencyAuditLine> WithoutRepeats(IEnumerable<AgencyAuditLine> events) =>
    [
        .. events
            .Select(line => line with { Day = line.Day.Date })
            .DistinctBy(line => (line.Day, line.Who, line.Action, StoredJson.Write(line.Detail)))
            .Reverse(),
    ];

    private IQueryable<AuditEvent> About(AuditTopic topic) => topic switch
    {
        AuditTopic.Looks => db.AuditEvents.Where(row => row.Action.EndsWith(Look)),
        AuditTopic.Downloads => db.AuditEvents.Where(row => row.Action.EndsWith(Download)),
        _ when Subjects.TryGetValue(topic, out var subjects) =>
            db.AuditEvents.Where(row => subjects.Any(subject => EF.Functions.Like(row.Action, subject + ".%"))),
        _ => db.AuditEvents,
    };
}
