using Crc.Data.Analyses;
using Crc.Data.Studies;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Values;

/// <summary>The values of the study's areas and categories. The page shows small counts, and so is for coordinators alone.</summary>
[Route(StudyRoute + "/values")]
[Requires(Permission.DefineStudy)]
internal sealed class ValuesController(StudyValues values) : StudyController
{
    private string NextStep => Study.Source == StudySource.Table
        ? T("The table has a new version. Estimate again to use it.")
        : T("Link the lists again for the change to reach the estimates.");

    [HttpGet]
    public Task<IActionResult> Index(string? variable) => ShowAsync(new RenameForm { Variable = variable });

    [HttpPost]
    public async Task<IActionResult> Index([Bind(Prefix = nameof(ValuesPage.Form))] RenameForm form)
    {
        if (ModelState.IsValid)
        {
            var name = await values.RenameAsync(Study, form.Variable ?? "", form.Values, form.Name);
            if (!name.IsRefused)
            {
                Notify(Sentences(T($"The values are now counted as “{name.Value}”."), NextStep));
                return RedirectToStudy(ValuesPage.PathOf(form.Variable));
            }

            var field = name.Refusal is StudyValuesRefusal.NoName or StudyValuesRefusal.SameName ? nameof(form.Name) : nameof(form.Values);
            Reject(name.Refusal, $"{nameof(ValuesPage.Form)}.{field}");
        }

        return await ShowAsync(form);
    }

    [HttpPost("undo")]
    public async Task<IActionResult> Undo(string? variable, string? name)
    {
        var refusal = await values.RestoreAsync(Study, variable ?? "", name ?? "");
        Notify(refusal, Sentences(T("The values have their own names again."), NextStep));
        return RedirectToStudy(ValuesPage.PathOf(variable));
    }

    private async Task<IActionResult> ShowAsync(RenameForm form) =>
        View(nameof(Index), new ValuesPage(Study.Source, await values.TallyAsync(Study), form));
}
