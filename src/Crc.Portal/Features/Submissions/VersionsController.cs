using Crc.Data.Audit;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Reports.Content;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Submissions;

/// <param name="Awaited">The agencies without a list. Only a coordinator is told.</param>
/// <param name="Lists">How many the study has.</param>
internal sealed record ReceiptPage(Submission Submission, IReadOnlyList<Agency> Awaited, int Lists);

internal sealed record RecordsPage(Submission Submission, Table Records, int Number, int Pages);

/// <summary>One version of an agency's list: its receipt, its problems, its records, and withdrawing it.</summary>
[Route(AgencyRoute + "/versions/{submissionId:guid}")]
[Requires(Permission.Submit)]
internal sealed class VersionsController(
    Collections collections, ListSubmissions submissions, StudyLists lists, StoredRecords stored, AuditTrail audit, ListNotices notices)
    : AgencyController
{
    private const int RecordsOnAPage = 100;

    [FromRoute]
    public Guid SubmissionId { get; set; }

    [HttpGet]
    public async Task<IActionResult> Receipt([FromServices] StudyTeam team)
    {
        if (await FindAsync() is not { } submission)
        {
            return NotFound();
        }

        await lists.RefreshSummaryAsync(Study, submission);
        return View(Access.Can(Permission.OverseeLists)
            ? new ReceiptPage(submission, await team.AwaitedAsync(Study.Id), (await lists.CurrentAsync(Study.Id)).Count)
            : new ReceiptPage(submission, [], 0));
    }

    [HttpGet("problems.csv")]
    public async Task<IActionResult> Problems()
    {
        if (await FindAsync() is not { HasRecords: true } submission)
        {
            return NotFound();
        }

        await audit.RecordNowAsync(new SubmissionEvent.ProblemsDownloaded(Agency.Name, submission.Version), Study.Id, Agency.Id);
        return ProblemReport.Download((await stored.ReadAsync(Study, submission.Id)).Problems);
    }

    [HttpGet("records")]
    [Requires(Permission.SeeOwnRecords)]
    public async Task<IActionResult> Records(int page = 1)
    {
        if (await FindAsync() is not { HasRecords: true } submission)
        {
            return NotFound();
        }

        var pages = (submission.Summary.Records + RecordsOnAPage - 1) / RecordsOnAPage;
        page = Math.Clamp(page, 1, pages);
        await audit.RecordNowAsync(new SubmissionEvent.RecordsViewed(Agency.Name, submission.Version, page), Study.Id, Agency.Id);
        var records = await stored.PageAsync(Study, submission.Id, (page - 1) * RecordsOnAPage, RecordsOnAPage);
        var table = RecordTable.Create(T($"Page {page} of {pages}"), await collections.RequestAsync(Study), records);
        return View(new RecordsPage(submission, table, page, pages));
    }

    [HttpGet("withdraw")]
    public async Task<IActionResult> AskToWithdraw() => await FindAsync() switch
    {
        null => NotFound(),
        { Status: SubmissionStatus.Current } => View("Withdraw"),
        _ => RedirectToAgency(),
    };

    [HttpPost("withdraw")]
    public async Task<IActionResult> Withdraw()
    {
        if (await submissions.WithdrawAsync(Agency, SubmissionId))
        {
            await notices.ListWithdrawnAsync(Study, Agency);
        }

        switch (await FindAsync())
        {
            case null:
                return NotFound();
            case { Status: SubmissionStatus.Withdrawn }:
                Notify(T("The list is withdrawn, and its records are erased."));
                return RedirectToAgency();
            default:
                Notify(new WordedRefusal(T("A newer version has arrived, so nothing was withdrawn. Look at it first.")));
                return RedirectToAgency();
        }
    }

    private async Task<Submission?> FindAsync() => (await submissions.VersionsAsync(Agency)).Find(version => version.Id == SubmissionId);
}
