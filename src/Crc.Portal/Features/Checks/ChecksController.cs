using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Checks;

/// <summary>The coordinator's side of the checks.</summary>
[Route(StudyRoute + "/checks")]
internal sealed class ChecksController(PortalDb db, LinkageRuns runs, CheckRequests requests, CheckNotices notices) : StudyController
{
    /// <summary>One address for both sides, so that a link to it is right for whoever follows it.</summary>
    [HttpGet]
    [Requires(Permission.ViewStudy)]
    public async Task<IActionResult> Index() =>
        Access.Can(Permission.SeeOwnRecords) ? RedirectToStudy("checks/requests")
        : Access.Can(Permission.Review) ? await ShowAsync(new AuditForm())
        : Forbid();

    [HttpPost]
    [Requires(Permission.Review)]
    public async Task<IActionResult> Audit(AuditForm form)
    {
        if (!ModelState.IsValid)
        {
            return await ShowAsync(form);
        }

        var status = await runs.StatusAsync(Study);
        var asked = status.HasCurrentRecords
            ? await requests.AuditAsync(Study, status.Run!, form.Percent!.Value)
            : new WordedRefusal(T("The sample is drawn from the linked records. Link the current lists first."));
        if (asked.IsRefused)
        {
            Reject(asked.Refusal);
            return await ShowAsync(form);
        }

        Notify(await notices.TellAsync(Study, asked.Value));
        return RedirectToStudy("checks");
    }

    private async Task<ViewResult> ShowAsync(AuditForm form) => View(nameof(Index), form with
    {
        Results = await CheckResults.ReadAsync(db, Study),
        CanDraw = (await runs.StatusAsync(Study)).HasCurrentRecords,
    });
}
