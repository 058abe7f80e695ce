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
    public async Task<OverviewPage> ForAsync(StudyAccess access)
    {
        var study = access.Study;
        var published = await reports.QueryVersions(study.Id).FirstOrDefaultAsync() is { WithdrawnBecause: null } report ? report : null;
        List<StudyTask> tasks = study.Source switch
        {
            StudySource.Lists when access.AgencyId is { } agencyId && access.Can(Permission.Submit) =>
                await AgencyTasksAsync(study, agencyId),
            StudySource.Lists when access.Can(Permission.Link) => await CollectionTasksAsync(study),
            _ => [],
        };
        if (access.Can(Permission.Analyse))
        {
            var status = await analyses.StatusAsync(study);
            tasks.AddRange(study.Source == StudySource.Table ? [EnterTable(status), Estimate(status)] : [Estimate(status)]);
            tasks.AddRange(access.Can(Permission.Publish) ? [Publish(status, published)] : []);
        }

        if (study is { Source: StudySource.Lists, IsClosed: false } && access.Can(Permission.CloseStudy))
        {
            var state = published is null ? Waiting : Optional;
            tasks.Add(new(TaskKind.Close, "closing", state, T("Destroys every identifier. The results stay.")));
        }

        return new(tasks, published, await jobs.Unfinished(study.Id).Where(job => job.RequestedById == actor.Id).ToListAsync());
    }

    private async Task<List<StudyTask>> AgencyTasksAsync(Study study, Guid agencyId)
    {
        var list = (await lists.CurrentAsync(study.Id)).Find(submission => submission.AgencyId == agencyId);
        var settings = await collections.SettingsAsync(study);
        List<StudyTask> tasks =
        [
            new(TaskKind.SeeRequest, "collection", Optional, T("Who counts, a template, and what happens to your data.")),
            SubmitList(agencyId, list, settings.Deadline),
        ];
        if (await checks.OpenFor(agencyId).CountAsync() is > 0 and var open)
        {
            var note = Plural(open, $"{open:N0} record to compare with your files.", $"{open:N0} records to compare with your files.");
            tasks.Add(new(TaskKind.CheckRecords, "checks", ToDo, note));
        }

        return tasks;
    }

    private async Task<List<StudyTask>> CollectionTasksAsync(Study study)
    {
        var agencies = (await team.AgenciesAsync(study.Id)).Count;
        var submitted = (await lists.CurrentAsync(study.Id)).Count;
        var linkage = await runs.StatusAsync(study);
        var isLinked = linkage.Run is not null;

        List<StudyTask> tasks = [AddAgencies(agencies, isLinked)];
        if (!isLinked)
        {
            tasks.Add(new(TaskKind.Plan, "planner", Optional, T("See how precise these lists could make the estimate.")));
        }

        tasks.Add(new(TaskKind.SetRequest, "collection", Optional, T("Identifiers, rules on who counts, and a deadline.")));
        tasks.Add(CollectLists(agencies, submitted, isLinked));
        tasks.Add(Link(linkage, submitted));
        if (linkage is { HasCurrentRecords: true, Run.DoubtfulPairs: > 0 and var pairs })
        {
            var note = Plural(pairs, $"The linkage left {pairs:N0} doubtful pair.", $"The linkage left {pairs:N0} doubtful pairs.");
            tasks.Add(new(TaskKind.Review, "review", Optional, note));
        }

        return tasks;
    }

    private static StudyTask SubmitList(Guid agencyId, Submission? list, DateOnly? deadline)
    {
        var page = $"submissions/{agencyId}";
        if (list is not null)
        {
            return new(TaskKind.SubmitList, page, Done, T($"Version {list.Version}, {Format.Date(list.SubmittedAt)}."));
        }

        var due = deadline is { } day ? T($"The deadline is {Format.Date(day)}.") : null;
        return new(TaskKind.SubmitList, page, ToDo, Sentences(T("Upload the file that you have."), due));
    }

    private static StudyTask AddAgencies(int agencies, bool isLinked)
    {
        var note = agencies == 0
            ? T("Each holds one list. Invite its contact, or upload the list yourself.")
            : Plural(agencies, $"{agencies:N0} agency so far.", $"{agencies:N0} agencies so far.");
        return agencies >= 2 || isLinked
            ? new(TaskKind.AddAgencies, "team", Done, note)
            : new(TaskKind.AddAgencies, "team/agencies/new", ToDo, note);
    }

    private static StudyTask CollectLists(int agencies, int submitted, bool isLinked)
    {
        if (agencies == 0)
        {
            return new(TaskKind.CollectLists, "submissions", Waiting, T("Agencies upload them, or you do on their behalf."));
        }

        var isCollected = submitted > 0 && (submitted == agencies || isLinked);
        return new(TaskKind.CollectLists, "submissions", isCollected ? Done : ToDo, T($"{submitted:N0} of {agencies:N0} submitted."));
    }

    private static StudyTask Link(LinkageStatus linkage, int submitted)
    {
        if (linkage.Run?.Summary is not { } summary)
        {
            return new(TaskKind.Link, "linkage", submitted == 0 ? Waiting : ToDo, T("Find the records that are of the same person."));
        }

        var found = Plural(
            summary.People,
            $"{summary.People:N0} person, {summary.Overlapping:N0} of them on several lists.",
            $"{summary.People:N0} people, {summary.Overlapping:N0} of them on several lists.");
        return new(TaskKind.Link, "linkage", linkage.IsOutOfDate ? OutOfDate : Done, linkage.WhyOutOfDate?.InWords() ?? found);
    }

    private static StudyTask EnterTable(AnalysisStatus status) =>
        new(TaskKind.EnterTable, "table", status.Source is null ? ToDo : Done, T("How many people are on each combination of lists."));

    private static StudyTask Estimate(AnalysisStatus status)
    {
        var (state, note) = status.Result switch
        {
            null when status.AwaitsChoice => (ToDo, T("There are several analyses. The coordinator chooses one as the study's result.")),
            null => (status.Source is null ? Waiting : ToDo, T("Uses the overlaps to estimate how many people are on no list.")),
            { OutOfDate: { } change } => (OutOfDate, change.InWords()),
            { Gist: { Headline.Total: { } total } gist } =>
                (Done, Sentences(T($"{total.Count()} people ({total.Range()})."), gist.Scope?.Label())),
            _ => (ToDo, T("The study's result gives no estimate.")),
        };
        return new(TaskKind.Estimate, "analyses", state, note);
    }

    private static StudyTask Publish(AnalysisStatus status, Report? published)
    {
        var result = status.Result;
        if (status is { OpenCautions: > 0, Result.OutOfDate: null })
        {
            return new(TaskKind.Publish, "linkage", ToDo, new LinkageRefusal.OpenCautions(status.OpenCautions).InWords());
        }

        if (published is null)
        {
            var note = T("A PDF for planners, and a brief for each agency.");
            return result is { OutOfDate: null, Gist.Headline: not null }
                ? new(TaskKind.Publish, "reports/draft", ToDo, note)
                : new(TaskKind.Publish, "reports", Waiting, note);
        }

        return published.AnalysisId != result?.Id || result.OutOfDate is not null
            ? new(TaskKind.Publish, "reports", OutOfDate, T($"The result has changed since version {published.Version}."))
            : new(TaskKind.Publish, "reports", Done, T($"Version {published.Version}, {Format.Date(published.PublishedAt)}."));
    }
}
