using Crc.Analysis;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Encryption;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage;

/// <summary>Links a study's current lists, with the agencies' corrections and the reviewers' decisions.</summary>
internal sealed class StudyLinker(
    PortalDb db,
    StudyLists studyLists,
    Collections collections,
    Corrections corrections,
    DecisionLog log,
    LinkageRuns runs,
    StudyKeys keys,
    Actor actor,
    AuditTrail audit,
    TimeProvider clock)
{
    /// <summary>Leaves the run unsaved, for the caller to commit.</summary>
    /// <param name="report">Told the share of the work done and the step under way, from any thread.</param>
    /// <param name="change">Otherwise the conversions that were turned off in the last run stay off.</param>
    public async Task<Outcome<LinkageRun>> LinkAsync(
        Study study,
        Guid runId,
        LinkageMethod method,
        ConversionSwitch? change = null,
        Action<double, LinkageStep>? report = null,
        CancellationToken cancellation = default)
    {
        report?.Invoke(0, new LinkageStep.ReadingLists());
        var number = await NextNumberAsync(study);
        var corrected = await corrections.CountAsync(study.Id);
        var lists = await studyLists.LoadAsync(study, cancellation);
        if (lists.Count == 0)
        {
            return new LinkageRefusal.NoLists();
        }

        var marker = new RecordMarker(keys.CipherFor(study), study.Identifiers);
        var decisions = await log.ReadAsync(study.Id);
        var (rulings, idle) = Rulings.From(decisions.Standing, lists, marker);
        var request = new LinkageRequest(await CorrectedAsync(study, lists), study.Identifiers, method) { Rulings = rulings };
        void ReportComparing(double share) => report?.Invoke(0.2 + (0.55 * share), new LinkageStep.ComparingRecords());
        var (result, summary) = CheckedLinkage.Link(request, await FindTurnedOffAsync(study, lists, change), ReportComparing, cancellation);
        if (result.ListsOfPerson.Count == 0)
        {
            return new LinkageRefusal.NoUsableRecords();
        }

        report?.Invoke(0.75, new LinkageStep.BuildingHistories());
        var rules = (await collections.SettingsAsync(study)).RulesFor(study);
        var people = LinkedPeople.FromResult(result, rules);
        var queue = ReviewQueue.FromResult(result);
        var run = new LinkageRun
        {
            Id = runId,
            StudyId = study.Id,
            Number = number,
            CreatedAt = clock.Now(),
            CreatedById = actor.Id,
            Sources = new LinkageSources([.. lists.Select(Describe)], study.Revision, decisions.LastNumber, corrected, idle),
            Summary = summary with { Cautions = [.. summary.Cautions, .. CheckScreening(lists, rules, summary)] },
            Conflicts = people.Conflicts,
            DoubtfulPairs = queue.Doubtful,
        };

        report?.Invoke(0.9, new LinkageStep.Storing());
        RecordMark Mark(RecordPosition at) => marker.Mark(lists[at.List].Submission.AgencyId, lists[at.List].Included[at.Index]);
        var material = ReviewMaterial.Create(runId, result, queue, Mark, keys.CipherFor(study));
        await AddAsync(run, StoredPeople.Create(runId, people), material);
        if (change is not null && FindTarget(lists, change) is var (list, field))
        {
            audit.Record(new LinkageEvent.ConversionSwitched(list, field, change.IsOn), study.Id);
        }

        return run;
    }

    private static IEnumerable<LinkageCaution> CheckScreening(List<AgencyList> lists, InclusionRules rules, LinkageSummary summary)
    {
        var emptied = lists.Where(list => list.Included.Count == 0).Select(list => list.Submission.Agency.Code);
        var misaged = summary.Conversions
            .Where(conversion => (rules.MinimumAge ?? rules.MaximumAge) is not null)
            .Where(conversion => conversion.WasApplied() && conversion.Rewriting.ChangesAges())
            .Select(conversion => conversion.List);
        return
        [
            .. misaged.Distinct().Select(list => new LinkageCaution.AgesScreenedAsWritten(list)),
            .. emptied.Select(list => new LinkageCaution.EmptiedByRules(list)),
        ];
    }

    /// <returns>Null if the agency has withdrawn its list.</returns>
    private static ListField? FindTarget(List<AgencyList> lists, ConversionSwitch order) =>
        lists.Find(list => list.Submission.AgencyId == order.AgencyId) is { } found ? new(found.Submission.Agency.Code, order.Field) : null;

    private async Task<ListField[]> FindTurnedOffAsync(Study study, List<AgencyList> lists, ConversionSwitch? change)
    {
        var orders = (await runs.NewestFirst(study.Id).FirstOrDefaultAsync())?.ListConversionsTurnedOff() ?? [];
        orders = change is null ? orders : orders.Except([change with { IsOn = false }]).Append(change);
        return [.. orders.Where(order => !order.IsOn).Select(order => FindTarget(lists, order)).OfType<ListField>()];
    }

    private static LinkedList Describe(AgencyList list) =>
        new(list.Submission.AgencyId, list.Submission.Agency.Name, list.Submission.Id, list.Submission.Version, list.Excluded);

    /// <summary>
    /// The number is taken before anything is read. Two runs at once then take the same number and only one is stored, so the latest
    /// run never has older input than an earlier one.
    /// </summary>
    private async Task<int> NextNumberAsync(Study study) =>
        1 + (await db.LinkageRuns.Where(run => run.StudyId == study.Id).MaxAsync(run => (int?)run.Number) ?? 0);

    private async Task<List<NamedList>> CorrectedAsync(Study study, List<AgencyList> lists)
    {
        var corrected = new List<NamedList>();
        foreach (var (submission, records, _) in lists)
        {
            corrected.Add(new NamedList(submission.Agency.Code, await corrections.ApplyAsync(study, submission.AgencyId, records)));
        }

        return corrected;
    }

    private async Task AddAsync(LinkageRun run, StoredPeople people, ReviewMaterial material)
    {
        // Only the latest run is reviewed, so earlier runs need not keep saying which records belong together.
        var earlier = await db.ReviewMaterials.Where(row => row.Run.StudyId == run.StudyId).Select(row => row.RunId).ToListAsync();
        var tracked = db.ReviewMaterials.Local;
        db.RemoveRange(earlier.Select(id => tracked.FindEntry(id)?.Entity ?? new ReviewMaterial { RunId = id }).ToList());
        db.AddRange(run, people, material);
        audit.Record(new LinkageEvent.Linked(run.Number, run.Summary.Method, run.Summary.Records, run.Summary.People), run.StudyId);
    }
}
