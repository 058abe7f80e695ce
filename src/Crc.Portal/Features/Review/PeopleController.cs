using Crc.Analysis;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Review;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Review;

/// <summary>Splits a person, or joins two, by hand. A reference is searched for by POST, since it may identify someone.</summary>
[Route(StudyRoute + "/review/{runId:guid}/people")]
[Requires(Permission.Review)]
internal sealed class PeopleController(LinkageRuns runs, ReviewDesk desk) : CurrentRunController(runs)
{
    private const string PersonRoute = "{list:int}/{row:int}";
    private const string JoinRoute = PersonRoute + "/join/{otherList:int}/{otherRow:int}";

    [HttpGet]
    public IActionResult Find() => View(new RecordSearch { Run = Run });

    [HttpPost]
    public async Task<IActionResult> Find(RecordSearch search) =>
        await SearchAsync(search) is { } found ? RedirectToStudy(ReviewPaths.Person(Run, found)) : View(search with { Run = Run });

    [HttpGet(PersonRoute)]
    public async Task<IActionResult> Person(int list, int row)
    {
        var records = await RecordsWithAsync(new(list, row));
        var shown = await desk.ShowAsync(Study, Run, [.. records.Take(ReviewDesk.MaxRecordsToSplit)]);
        return records.Length == 0 ? NotFound() : View(new PersonPage(Run, new(list, row), shown, records.Length));
    }

    [HttpPost(PersonRoute)]
    public async Task<IActionResult> Split(int list, int row, int[] others)
    {
        var records = await RecordsWithAsync(new(list, row));
        if (records.Length is 0 or > ReviewDesk.MaxRecordsToSplit)
        {
            return NotFound();
        }

        RecordAddress[] leaving = [.. records.Where((_, index) => others.Contains(index))];
        var refusal = leaving.Length == 0 || leaving.Length == records.Length
            ? new WordedRefusal(T("Tick the records that belong to another person, and leave at least one unticked."))
            : await desk.DecideAsync(Study, Run, Verdict.Different, [.. records.Except(leaving)], leaving);
        return Decided(refusal, T("The split has been recorded. Link the lists again to apply it."), new(list, row));
    }

    [HttpGet(PersonRoute + "/join")]
    public IActionResult FindOther(int list, int row) => View(nameof(Find), new RecordSearch { Run = Run, JoinWith = new(list, row) });

    [HttpPost(PersonRoute + "/join")]
    public async Task<IActionResult> FindOther(int list, int row, [FromForm] RecordSearch search) => await SearchAsync(search) is { } other
        ? RedirectToStudy($"{ReviewPaths.Person(Run, new(list, row))}/join/{other.List}/{other.Row}")
        : View(nameof(Find), search with { Run = Run, JoinWith = new(list, row) });

    [HttpGet(JoinRoute)]
    public Task<IActionResult> Join(int list, int row, int otherList, int otherRow) =>
        WithTwoPeopleAsync(new(list, row), new(otherList, otherRow), async (first, second) =>
        {
            var records = await desk.ShowAsync(Study, Run, [first, second]);
            return View(new JoinPage(Run, new RecordComparison(records[0], records[1], Study.Identifiers, Doubt: null)));
        });

    [HttpPost(JoinRoute)]
    public Task<IActionResult> ConfirmJoin(int list, int row, int otherList, int otherRow) =>
        WithTwoPeopleAsync(new(list, row), new(otherList, otherRow), async (first, second) =>
        {
            var refusal = await desk.DecideAsync(Study, Run, Verdict.Same, [first], [second]);
            return Decided(refusal, T("The join has been recorded. Link the lists again to apply it."), first);
        });

    private async Task<RecordAddress[]> RecordsWithAsync(RecordAddress record) => (await desk.IndexAsync(Study, Run)).RecordsWith(record);

    private async Task<IActionResult> WithTwoPeopleAsync(
        RecordAddress first, RecordAddress second, Func<RecordAddress, RecordAddress, Task<IActionResult>> act)
    {
        var index = await desk.IndexAsync(Study, Run);
        var person = index.RecordsWith(first);
        return person.Length == 0 || index.RecordsWith(second).Length == 0 ? NotFound()
            : person.Contains(second) ? Decided(new WordedRefusal(T("That record already belongs to this person.")), "", first)
            : await act(first, second);
    }

    private async Task<RecordAddress?> SearchAsync(RecordSearch search)
    {
        var list = Run.Sources.Lists.Select(linked => (Guid?)linked.AgencyId).ToList().IndexOf(search.AgencyId);
        if (list < 0)
        {
            Reject(new WordedRefusal(T("Choose one of the agencies.")), nameof(search.AgencyId));
        }

        if (!ModelState.IsValid)
        {
            return null;
        }

        var found = await desk.FindAsync(Study, Run, list, search.Reference!.Trim());
        if (found.IsRefused)
        {
            Reject(found.Refusal, nameof(search.Reference));
            return null;
        }

        return found.Value;
    }

    private LocalRedirectResult Decided(Refusal? refusal, string success, RecordAddress person)
    {
        Notify(refusal, success);
        return RedirectToStudy(refusal is null ? "review" : ReviewPaths.Person(Run, person));
    }
}
