using Crc.Analysis.Identifiers;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Checks;

/// <summary>An agency's side of the checks. The agency is the member's own, never one named in the address.</summary>
[Route(StudyRoute + "/checks/requests")]
[Requires(Permission.SeeOwnRecords)]
internal sealed class AnswersController(CheckAnswers answers) : StudyController
{
    private const string CheckRoute = "{submissionId:guid}/{row:int}";
    private const int MaxShown = 50;

    private Guid AgencyId => Access.AgencyId!.Value;

    private IQueryable<RecordCheck> Open => answers.OpenFor(AgencyId);

    public static string PathOf(RecordCheck check) => $"checks/requests/{check.SubmissionId}/{check.Row}";

    [HttpGet]
    public async Task<IActionResult> Requests()
    {
        var checks = await Open.Take(MaxShown).ToListAsync();
        return View(new RequestsPage([.. checks.Zip(await answers.ShowAsync(Study, AgencyId, checks))], await Open.CountAsync()));
    }

    [HttpGet(CheckRoute)]
    public async Task<IActionResult> Answer(Guid submissionId, int row) => await FindAsync(submissionId, row) is { } check
        ? View(CorrectionForm.FromRecord((await answers.ShowAsync(Study, AgencyId, [check]))[0]))
        : NotOpen();

    [HttpPost(CheckRoute)]
    public async Task<IActionResult> Answer(Guid submissionId, int row, CorrectionForm form, [FromServices] TimeProvider clock)
    {
        if (await FindAsync(submissionId, row) is not { } check)
        {
            return NotOpen();
        }

        form = form with { Submitted = await answers.RecordOfAsync(Study, check) };
        foreach (var (field, fault) in form.Faults(Study.Identifiers, DateOnly.FromDateTime(clock.Now())))
        {
            Reject(fault, $"{field}");
        }

        return ModelState.IsValid
            ? await StoreAsync(check, form.Submitted, form.InFiles(Study.Identifiers))
            : View(form with { Submitted = (await answers.ShowAsync(Study, AgencyId, [check]))[0] });
    }

    [HttpPost(CheckRoute + "/not-found")]
    public async Task<IActionResult> NotInFiles(Guid submissionId, int row) => await FindAsync(submissionId, row) is { } check
        ? await StoreAsync(check, await answers.RecordOfAsync(Study, check), inFiles: null)
        : NotOpen();

    private Task<RecordCheck?> FindAsync(Guid submissionId, int row) =>
        Open.SingleOrDefaultAsync(check => check.SubmissionId == submissionId && check.Row == row);

    /// <summary>The same for a request that is answered, has lapsed, is another agency's or never was.</summary>
    private LocalRedirectResult NotOpen()
    {
        Notify(new WordedRefusal(T("That record is not waiting for an answer. Those that are waiting are listed here.")));
        return RedirectToStudy("checks/requests");
    }

    private async Task<IActionResult> StoreAsync(RecordCheck check, PersonRecord submitted, PersonRecord? inFiles)
    {
        if (await answers.AnswerAsync(Study, AgencyId, check, submitted, inFiles) is { } refusal)
        {
            Notify(refusal);
            return RedirectToStudy("checks/requests");
        }

        Notify(check.Answer == CheckAnswer.Corrected ? T("Your correction has been saved.") : T("Your answer has been saved."));
        var next = await Open.FirstOrDefaultAsync(other => other.Row > check.Row);
        return RedirectToStudy(next is null ? "checks/requests" : PathOf(next));
    }
}
