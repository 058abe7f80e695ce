using Crc.Data.Accounts;
using Crc.Data.Analyses;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Reports;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Jobs;
using Crc.Portal.Reports.Results;
using Microsoft.EntityFrameworkCore;
using static Crc.Portal.Features.Studies.TaskState;

namespace Crc.Portal.Features.Studies;

/// <summary>Works out, for one member, what is done, what is out of date and what comes next.</summary>
internal sealed class StudyTasks(
    StudyTeam team, StudyLists lists, Collections collections, LinkageRuns runs, CheckAnswers checks, SavedAnalyses analyses,
    StudyReports reports, JobQueue jobs, Actor actor)
{
    private static readonly StudyTask Plan = new(
        "Plan the study", "planner", Optional, "See how precise these lists could make the estimate.");

    public async Task<OverviewPage> ForAsync(StudyAccess access)
    {
        var study = access.Study;
        var published = await reports.Of(study.Id).FirstOrDefaultAsync() is { WithdrawnBecause: null } report ? report : null;
        List<StudyTask> tasks = study.Source switch
        {
            StudySource.Lists when access.AgencyId is { } agencyId && access.Can(Permission.Submit) =>
                await AgencyTasksAsync(study, agencyId),
            StudySource.Lists when access.Can(Permission.Link) => await CollectingAsync(study),
            _ => [],
        };
        if (access.Can(Permission.Analyse))
        {
            var status = await analyses.StatusAsync(study);
            tasks.AddRange(study.Source == StudySource.Table ? [Table(status), Estimate(status)] : [Estimate(status)]);
            tasks.AddRange(access.Can(Permission.Publish) ? [Publish(status.Result, published)] : []);
        }

        if (study is { Source: StudySource.Lists, IsClosed: false } && access.Can(Permission.CloseStudy))
        {
            var state = published is null ? Waiting : Optional;
            tasks.Add(new("Close the study", "closing", state, "Destroys every identifier. The results stay."));
        }

        return new(tasks, published, await jobs.Unfinished(study.Id).Where(job => job.RequestedById == actor.Id).ToListAsync());
    }

    private async Task<List<StudyTask>> AgencyTasksAsync(Study study, Guid agencyId)
    {
        var list = (await lists.CurrentAsync(study.Id)).Find(submission => submission.AgencyId == agencyId);
        var deadline = (await collections.SettingsAsync(study)).Deadline is { } day ? $" The deadline is {Format.Date(day)}." : "";
        List<StudyTask> tasks =
        [
            new("See what the study asks for", "collection", Optional, "Who counts, a template, and what happens to your data."),
            list is null
                ? new("Submit your list", $"submissions/{agencyId}", ToDo, $"Upload the file that you have.{deadline}")
                : new("Submit your list", $"submissions/{agencyId}", Done, $"Version {list.Version}, {Format.Date(list.SubmittedAt)}."),
        ];
        if (await checks.OpenFor(agencyId).CountAsync() is > 0 and var open)
        {
            tasks.Add(new("Check some records", "checks", ToDo, $"{Crc.Analysis.OldFormat.Counted(open, "record")} to compare with your files."));
        }

        return tasks;
    }

    private async Task<List<StudyTask>> CollectingAsync(Study study)
    {
        var (agencies, submitted) = ((await team.AgenciesAsync(study.Id)).Count, (await lists.CurrentAsync(study.Id)).Count);
        var linkage = await runs.StatusAsync(study);
        var hasAgencies = agencies >= 2 || linkage.Run is not null;
        var isCollected = submitted > 0 && (submitted == agencies || linkage.Run is not null);
        return
        [
            new("Add the agencies", hasAgencies ? "team" : "team/agencies/new", hasAgencies ? Done : ToDo, agencies == 0
                ? "Each holds one list. Invite its contact, or upload the list yourself."
                : $"{Crc.Analysis.OldFormat.Counted(agencies, "agency", "agencies")} so far."),
            .. linkage.Run is null ? new StudyTask[] { Plan } : [],
            new("Set what the study asks for", "collection", Optional, "Identifiers, rules on who counts, and a deadline."),
            new("Collect the lists", "submissions", isCollected ? Done : agencies == 0 ? Waiting : ToDo, agencies == 0
                ? "Agencies upload them, or you do on their behalf."
                : $"{submitted} of {agencies} submitted."),
            Link(linkage, submitted),
            .. Review(linkage),
        ];
    }

    private static StudyTask[] Review(LinkageStatus linkage) => linkage is { HasCurrentRecords: true, Run.DoubtfulPairs: > 0 and var pairs }
        ? [new("Review the doubtful pairs", "review", Optional, $"The linkage left {Crc.Analysis.OldFormat.Counted(pairs, "doubtful pair")}.")]
        : [];

    private static StudyTask Link(LinkageStatus linkage, int submitted) => linkage.Run?.Summary is { } summary
        ? new("Link the lists", "linkage", linkage.IsOutOfDate ? OutOfDate : Done, linkage.Reason
            ?? $"{Format.People(summary.People)}, {Format.Count(summary.Overlapping)} of them on several lists.")
        : new("Link the lists", "linkage", submitted == 0 ? Waiting : ToDo, "Find the records that are of the same person.");

    private static StudyTask Table(AnalysisStatus status) =>
        new("Enter the table", "table", status.Source is null ? ToDo : Done, "How many people are on each combination of lists.");

    private static StudyTask Estimate(AnalysisStatus status)
    {
        var (state, note) = status.Result switch
        {
            null => (status.Source is null ? Waiting : ToDo, "From the overlaps, how many are on no list."),
            { OutOfDate: { } change } => (OutOfDate, change),
            { Gist.Headline.Total: { } total } => (Done, $"{total.Count()} people ({total.Range()})."),
            _ => (ToDo, "The last analysis gave no estimate."),
        };
        return new("Estimate the population", "analyses", state, note);
    }

    private static StudyTask Publish(AnalysisSummary? result, Report? published) => published switch
    {
        null when result is { OutOfDate: null, Gist.Headline: not null } =>
            new("Publish the report", "reports/draft", ToDo, "A PDF for planners, and a brief for each agency."),
        null => new("Publish the report", "reports", Waiting, "A PDF for planners, and a brief for each agency."),
        _ when published.AnalysisId != result?.Id || result.OutOfDate is not null =>
            new("Publish the report", "reports", OutOfDate, $"The result has changed since version {published.Version}."),
        _ => new("Publish the report", "reports", Done, $"Version {published.Version}, {Format.Date(published.PublishedAt)}."),
    };
}
