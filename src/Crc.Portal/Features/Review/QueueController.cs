using Crc.Data.Accounts;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Crc.Portal.Access;
using Crc.Portal.Features.Checks;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Review;

[Route(StudyRoute + "/review")]
[Requires(Permission.Review)]
internal sealed class QueueController(LinkageRuns runs, ReviewDesk desk, CheckRequests checks, CheckNotices notices, Actor actor)
    : CurrentRunController(runs)
{
    private const string PairRoute = "{runId:guid}/pairs/{number:int}";

    [HttpGet]
    public async Task<IActionResult> Queue() => View(new QueuePage(await desk.ProgressAsync(Study, Run), Status.WhyOutOfDate));

    [HttpGet(PairRoute)]
    public async Task<IActionResult> Pair(int number)
    {
        var progress = await desk.ProgressAsync(Study, Run);
        if (progress.Pair(number) is not { } pair)
        {
            return NotFound();
        }

        var records = await desk.ShowAsync(Study, Run, [pair.First, pair.Second]);
        return View(new PairPage(progress, number, pair, new RecordComparison(records[0], records[1], Study.Identifiers, pair.Doubt))
        {
            Answers = [await checks.AnswerOnAsync(Run, pair.First), await checks.AnswerOnAsync(Run, pair.Second)],
            LastOwn = progress.Decisions.Standing.LastOrDefault(decision => decision.DecidedById == actor.Id),
        });
    }

    [HttpPost(PairRoute)]
    public async Task<IActionResult> Decide(int number, Verdict? verdict)
    {
        var progress = await desk.ProgressAsync(Study, Run);
        if (progress.Pair(number) is not { } pair)
        {
            return NotFound();
        }

        var refusal = verdict is Verdict.Same or Verdict.Different or Verdict.Unsure
            ? await desk.DecideAsync(Study, Run, verdict.Value, [pair.First], [pair.Second])
            : new WordedRefusal(T("Choose one of the three answers."));
        if (refusal is not null)
        {
            Notify(refusal);
            return RedirectToStudy(ReviewPaths.Pair(Run, number));
        }

        return RedirectToStudy(progress.After(number) is { } next ? ReviewPaths.Pair(Run, next) : "review");
    }

    /// <summary>Undoes a decision from a pair's page, and opens the pair that it was about.</summary>
    [HttpPost("{runId:guid}/undo/{decisionNumber:int}")]
    public async Task<IActionResult> Undo(int decisionNumber, [FromServices] DecisionLog log)
    {
        var progress = await desk.ProgressAsync(Study, Run);
        var key = progress.Decisions.Standing.SingleOrDefault(decision => decision.Number == decisionNumber)?.PairKey;
        Notify(await log.UndoAsync(Study.Id, decisionNumber), T("The decision has been undone."));
        return RedirectToStudy(progress.NumberOf(key) is { } number ? ReviewPaths.Pair(Run, number) : "review/decisions");
    }

    [HttpPost(PairRoute + "/trace-back")]
    public async Task<IActionResult> TraceBack(int number)
    {
        if ((await desk.ProgressAsync(Study, Run)).Pair(number) is not { } pair)
        {
            return NotFound();
        }

        var asked = await checks.TraceBackAsync(Study, Run, [pair.First, pair.Second]);
        Notify(asked.Refusal, asked.IsRefused ? "" : await notices.TellAsync(Study, asked.Value));
        return RedirectToStudy(ReviewPaths.Pair(Run, number));
    }
}
