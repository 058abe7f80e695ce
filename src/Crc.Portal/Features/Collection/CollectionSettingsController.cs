using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Collection;

/// <summary>The coordinator's forms for what the study asks for.</summary>
[Route(StudyRoute + "/collection")]
[Requires(Permission.DefineStudy)]
internal sealed class CollectionSettingsController(Collections collections) : StudyController
{
    /// <param name="preset">Fills the form from a preset, without saving.</param>
    [HttpGet("identifiers")]
    public async Task<IActionResult> Identifiers(string? preset)
    {
        var scheme = IdentifierPreset.All.FirstOrDefault(known => known.Key == preset)?.Scheme ?? Study.Identifiers;
        return await collections.AreIdentifiersFixedAsync(Study) ? View("IdentifiersFixed") : View(IdentifiersForm.FromScheme(scheme));
    }

    [HttpPost("identifiers")]
    public Task<IActionResult> Identifiers(IdentifiersForm form) =>
        SaveAsync(form, () => collections.ChangeIdentifiersAsync(Study, form.ToScheme()), T("The identifiers are saved."));

    [HttpGet("rules")]
    public async Task<IActionResult> Rules() => View(RulesForm.FromSettings(await collections.SettingsAsync(Study)));

    [HttpPost("rules")]
    public Task<IActionResult> Rules(RulesForm form) =>
        SaveAsync(form, () => ChangeAsync(form.ApplyTo), T("The rules are saved. They apply to every list, including those already here."));

    [HttpGet("details")]
    public async Task<IActionResult> Details() => View(DetailsForm.FromSettings(await collections.SettingsAsync(Study)));

    [HttpPost("details")]
    public Task<IActionResult> Details(DetailsForm form) => SaveAsync(form, () => ChangeAsync(form.ApplyTo), T("The changes are saved."));

    private async Task<Refusal?> ChangeAsync(Func<CollectionSettings, CollectionSettings> change) =>
        await collections.ChangeAsync(Study, change(await collections.SettingsAsync(Study)));

    private async Task<IActionResult> SaveAsync(object form, Func<Task<Refusal?>> save, string confirmation)
    {
        if (ModelState.IsValid && await save() is { } refusal)
        {
            Reject(refusal);
        }

        if (!ModelState.IsValid)
        {
            return View(form);
        }

        Notify(confirmation);
        return RedirectToStudy("collection");
    }
}
