using Crc.Data.Linkage.Review;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Review;

[Route(StudyRoute + "/review/decisions")]
[Requires(Permission.Review)]
internal sealed class DecisionsController(DecisionLog log) : StudyController
{
    private const int PageSize = 100;

    [HttpGet]
    public async Task<IActionResult> Decisions(int before = int.MaxValue)
    {
        var earlier = (await log.ReadAsync(Study.Id)).Standing.Where(decision => decision.Number < before).Reverse().ToList();
        return View(new DecisionsPage([.. earlier.Take(PageSize)], HasEarlier: earlier.Count > PageSize));
    }

    [HttpPost("{decisionNumber:int}/undo")]
    public async Task<IActionResult> Undo(int decisionNumber)
    {
        Notify(await log.UndoAsync(Study.Id, decisionNumber), T("The decision has been undone."));
        return RedirectToStudy("review/decisions");
    }
}
