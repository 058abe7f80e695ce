using Crc.Analysis;
using Crc.Analysis.Linkage;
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
    StudyKeys keys,
    Actor actor,
    AuditTrail audit,
    TimeProvider clock)
{
    public static readonly Refusal NoLists = new("No agency has submitted a list yet. Link the lists once they have arrived.");

    /// <summary>Leaves the run unsaved, for the caller to commit.</summary>
    /// <param name="report">Told the share of the work done and the step under way, from any thread.</param>
    public async Task<Outcome<LinkageRun>> LinkAsync(
        Study study, Guid runId, LinkageMethod method, Action<double, string>? report = null, CancellationToken cancellation = default)
    {
        report?.Invoke(0, "Reading the lists");
        var (number, corrected) = (await NextNumberAsync(study), await corrections.CountAsync(study.Id));
        var lists = await studyLists.LoadAsync(study, cancellation);
        if (lists.Count == 0)
        {
            return NoLists;
        }

        var marker = new RecordMarker(keys.CipherFor(study), study.Identifiers);
        var decisions = await log.ReadAsync(study.Id);
        var (rulings, idle) = Rulings.From(decisions.Standing, lists, marker);
        var request = new LinkageRequest(await CorrectedAsync(study, lists), study.Identifiers, method) { Rulings = rulings };
        var result = Linker.Link(request, share => report?.Invoke(0.2 + (0.55 * share), "Comparing the records"), cancellation);
        if (result.ListsOfPerson.Count == 0)
        {
            return new Refusal("No record is within the study's rules and complete enough to match on. Check the rules and lists.");
        }

        report?.Invoke(0.75, "Building the capture histories");
        var people = LinkedPeople.Of(result, (await collections.SettingsAsync(study)).RulesFor(study));
        var queue = ReviewQueue.Of(result);
        var run = new LinkageRun
        {
            Id = runId,
            StudyId = study.Id,
            Number = number,
            CreatedAt = clock.Now(),
            CreatedById = actor.Id,
            Sources = new LinkageSources([.. lists.Select(Describe)], study.Revision, decisions.LastNumber, corrected, idle),
            Summary = LinkageSummary.Of(result),
            Conflicts = people.Conflicts,
            DoubtfulPairs = queue.Doubtful,
        };

        report?.Invoke(0.9, "Storing the result");
        RecordMark Mark(RecordPosition at) => marker.Mark(lists[at.List].Submission.AgencyId, lists[at.List].Included[at.Index]);
        await AddAsync(run, StoredPeople.Of(runId, people), ReviewMaterial.Of(runId, result, queue, Mark, keys.CipherFor(study)));
        return run;
    }

    private static LinkedList Describe(AgencyList list) =>
        new(list.Submission.AgencyId, list.Submission.Agency.Name, list.Submission.Id, list.Submission.Version, list.Excluded);

    /// <summary>Taken before anything is read: of two runs at once only one is stored, so the latest never has the older input.</summary>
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
        var (records, found) = (run.Summary.Records, run.Summary.People);
        audit.Record(
            "linkage.run", run.StudyId, $"Linked {records:N0} records to {found:N0} people in run {run.Number} ({run.Summary.Method}).");
    }
}
