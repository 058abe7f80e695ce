using Crc.Data.Linkage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Linkage;

/// <summary>Acknowledging a caution is a part of publishing, so it stays possible once the study is closed.</summary>
[Route(StudyRoute + "/linkage/{runId:guid}/cautions/{number:int}")]
[Requires(Permission.Publish)]
internal sealed class CautionsController(LinkageRuns runs, LinkageCautions cautions) : StudyController
{
    [HttpGet]
    public Task<IActionResult> Acknowledge(Guid runId, int number) =>
        WithOpenCautionAsync(runId, number, (_, raised) => Task.FromResult<IActionResult>(Show(raised, new AcknowledgeForm())));

    [HttpPost]
    public Task<IActionResult> Acknowledge(Guid runId, int number, [Bind(Prefix = nameof(AcknowledgePage.Form))] AcknowledgeForm form) =>
        WithOpenCautionAsync(runId, number, (run, raised) => SaveAsync(run, raised, form));

    private async Task<IActionResult> WithOpenCautionAsync(Guid runId, int number, Func<LinkageRun, RaisedCaution, Task<IActionResult>> act)
    {
        if (await runs.FindAsync(Study.Id, runId) is not { } run)
        {
            return NotFound();
        }

        if ((await cautions.ReadAsync(run)).Find(raised => raised.Number == number) is { BlocksPublishing: true } open)
        {
            return await act(run, open);
        }

        Notify(new WordedRefusal(T("That caution is not waiting to be acknowledged.")));
        return RedirectToStudy("linkage");
    }

    private async Task<IActionResult> SaveAsync(LinkageRun run, RaisedCaution raised, AcknowledgeForm form)
    {
        if (!ModelState.IsValid)
        {
            return Show(raised, form);
        }

        if (await cautions.AcknowledgeAsync(run, raised, form.Reason.Trim()) is { } refusal)
        {
            Notify(refusal);
        }
        else
        {
            Notify(T("The caution is acknowledged. The report will print it with your reason."));
        }

        return RedirectToStudy("linkage");
    }

    private ViewResult Show(RaisedCaution raised, AcknowledgeForm form) => View(nameof(Acknowledge), new AcknowledgePage(raised, form));
}
