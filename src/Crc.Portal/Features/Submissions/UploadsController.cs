using Crc.Data.Audit;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Forms;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Submissions;

/// <param name="Replaces">The agency's current version, if it has one.</param>
internal sealed record CheckPage(Draft Draft, ListLayout Layout, CheckedList Checked, Submission? Replaces);

/// <summary>From an uploaded file to a submission: columns, any questions, check your answers, confirm.</summary>
[Route(AgencyRoute + "/uploads/{uploadId:guid}")]
[Requires(Permission.Submit)]
internal sealed class UploadsController(
    Uploads uploads, ListSubmissions submissions, ReadingTurns turns, ListNotices notices, AuditTrail audit)
    : AgencyController
{
    private IDisposable? turn;

    [FromRoute]
    public Guid UploadId { get; set; }

    private static string Thanks => T("Thank you. The list is submitted.");

    [HttpGet("columns")]
    public Task<IActionResult> Columns() => WithLayoutAsync((_, layout) =>
        Task.FromResult<IActionResult>(layout.FileQuestion is null ? View(layout) : Step("check")));

    [HttpPost("columns")]
    public Task<IActionResult> Columns(ColumnsForm form) => WithLayoutAsync(async (draft, layout) =>
    {
        await uploads.AnswerAsync(Study, draft, form.ApplyTo(layout));
        return Step("check");
    });

    [HttpPost("file")]
    public Task<IActionResult> ReadDifferently(string? sheet, string? encoding) => WithLayoutAsync(async (draft, _) =>
    {
        var choices = draft.Answers.Choices with { File = new FileChoices(sheet, encoding) };
        if (ListLayout.Find(draft.File, draft.Request, choices) is { IsRefused: true })
        {
            Notify(new WordedRefusal(T("No list can be read from the file that way, so nothing was changed.")));
            return Step("columns");
        }

        await uploads.AnswerAsync(Study, draft, choices);
        return Step("columns");
    });

    [HttpGet("check")]
    [Edits(nameof(ReadCurrentAsync), "submission.confirmed")]
    public Task<IActionResult> Check() => WithListAsync(ShowCheckAsync);

    [HttpPost("answer")]
    public Task<IActionResult> Answer(AnswerForm form) => WithLayoutAsync(async (draft, layout) =>
    {
        var reading = ListReader.Read(layout);
        if (reading.IsRefused || QuestionPage.FromReading(reading.Value) is not { } page || page.Topic != form.Topic)
        {
            return Step("check");
        }

        foreach (var part in form.Unanswered(page))
        {
            Reject(new WordedRefusal(T($"Choose an answer: {page.Parts[part].Legend}…")), $"{nameof(form.Answers)}[{part}]");
        }

        if (!ModelState.IsValid)
        {
            return View("Question", page);
        }

        await uploads.AnswerAsync(Study, draft, form.ApplyTo(layout.Choices, reading.Value));
        return Step(reading.Value is SheetQuestion or CodePageQuestion ? "columns" : "check");
    });

    [HttpPost("ask-again")]
    public Task<IActionResult> AskAgain() => WithLayoutAsync(async (draft, layout) =>
    {
        await uploads.AnswerAsync(Study, draft, new ListChoices { File = layout.Choices.File, Columns = layout.Choices.Columns });
        return Step("check");
    });

    [HttpGet("problems.csv")]
    public Task<IActionResult> Problems() =>
        WithListAsync((_, _, list) => Task.FromResult<IActionResult>(ProblemReport.Download(list.Problems)));

    /// <param name="fingerprint">Of the records that the person was shown.</param>
    [HttpPost("confirm")]
    [Edits(nameof(ReadCurrentAsync), "submission.confirmed")]
    public Task<IActionResult> Confirm(string? fingerprint) => WithListAsync(async (draft, layout, list) =>
    {
        if (!ModelState.IsValid)
        {
            return await ShowCheckAsync(draft, layout, list);
        }

        var checkedList = await submissions.CheckAsync(Study, draft.Id, list);
        var receipt = checkedList.Fingerprint == fingerprint
            ? await uploads.ConfirmAsync(Study, Agency, draft, checkedList)
            : new WordedRefusal(
                T("The answers, or what the study asks for, changed after you checked the list. Check it again, then submit."));
        if (receipt.IsRefused)
        {
            Notify(receipt.Refusal);
            return Step("check");
        }

        var (submission, isNew) = receipt.Value;
        if (isNew)
        {
            // A slow mail server must not hold up the next list.
            turn?.Dispose();
            await notices.ListReceivedAsync(Study, Agency, submission);
        }

        Notify(submission.Id == UploadId ? Thanks : T("The study already has these very records, so nothing changed."));
        return RedirectToAgency($"versions/{submission.Id}");
    });

    [HttpPost("abandon")]
    public async Task<IActionResult> Abandon()
    {
        await uploads.AbandonAsync(Agency, UploadId);
        Notify(T("The upload is discarded, and nothing was submitted."));
        return RedirectToAgency();
    }

    private LocalRedirectResult Step(string step) => RedirectToAgency($"uploads/{UploadId}/{step}");

    private async Task<Submission?> FindCurrentAsync() =>
        (await submissions.VersionsAsync(Agency)).Find(version => version.Status == SubmissionStatus.Current);

    private async Task<SavedPart> ReadCurrentAsync() => new(nameof(CheckPage.Replaces), (await FindCurrentAsync())?.Id);

    private async Task<IActionResult> ShowCheckAsync(Draft draft, ListLayout layout, PersonList list) =>
        View(nameof(Check), new CheckPage(draft, layout, await submissions.CheckAsync(Study, draft.Id, list), await FindCurrentAsync()));

    private async Task<IActionResult> WithLayoutAsync(Func<Draft, ListLayout, Task<IActionResult>> proceed)
    {
        using var reading = turn = await turns.WaitAsync(await uploads.MeasureAsync(Agency, UploadId), HttpContext.RequestAborted);
        if (await uploads.OpenAsync(Study, Agency, UploadId) is not { } draft)
        {
            return await GoneAsync();
        }

        var layout = draft.FindLayout();
        var result = layout.IsRefused ? View("Unreadable", layout.Refusal) : await proceed(draft, layout.Value);
        if (result is ViewResult or FileResult)
        {
            SubmissionEvent look = result is FileResult
                ? new SubmissionEvent.UploadProblemsDownloaded(Agency.Name)
                : new SubmissionEvent.UploadViewed(Agency.Name);
            await audit.RecordNowAsync(look, Study.Id, Agency.Id);
        }

        return result;
    }

    /// <summary>Shows whatever still stands between the file and its records, if anything does.</summary>
    private Task<IActionResult> WithListAsync(Func<Draft, ListLayout, PersonList, Task<IActionResult>> proceed) =>
        WithLayoutAsync(async (draft, layout) =>
        {
            if (layout.FileQuestion is null && layout.FindFault() is { } fault)
            {
                Reject(fault);
                return View(nameof(Columns), layout);
            }

            var reading = ListReader.Read(layout);
            return reading.IsRefused ? View("Unreadable", reading.Refusal)
                : reading.Value is PersonList list ? await proceed(draft, layout, list)
                : View("Question", QuestionPage.FromReading(reading.Value));
        });

    /// <summary>After a double click or the browser's Back button, the upload has become a submission.</summary>
    private async Task<IActionResult> GoneAsync()
    {
        if ((await submissions.VersionsAsync(Agency)).Exists(version => version.Id == UploadId))
        {
            Notify(Thanks);
            return RedirectToAgency($"versions/{UploadId}");
        }

        Response.StatusCode = StatusCodes.Status404NotFound;
        return View("Gone");
    }
}
