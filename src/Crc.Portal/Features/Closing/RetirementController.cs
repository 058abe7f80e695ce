using System.ComponentModel.DataAnnotations;
using Crc.Data.Closing;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Features.Closing;

internal sealed record RetirementForm
{
    [Display(Name = "Confirmation")]
    public string? Confirmation { get; init; }

    [BindNever]
    public bool WasPublished { get; init; }
}

/// <summary>One page offers whichever the study allows: deleting it, archiving it, or bringing it back.</summary>
[Route(StudyRoute)]
[Requires(Permission.RetireStudy)]
internal sealed class RetirementController(StudyRetirement retirement) : StudyController
{
    [HttpGet("retirement")]
    public Task<IActionResult> Retirement() => ShowAsync(new RetirementForm());

    [HttpPost("delete")]
    public async Task<IActionResult> Delete(RetirementForm form, [FromServices] DeletionNotice notice)
    {
        if (ConfirmationWord.Delete.Check(form.Confirmation) is { } unconfirmed)
        {
            Reject(unconfirmed, nameof(form.Confirmation));
            return await ShowAsync(form);
        }

        var members = await notice.FindRecipientsAsync(Study);
        var refusal = await retirement.DeleteAsync(Study);
        if (refusal is null)
        {
            await notice.SendAsync(Study, members);
        }

        Notify(refusal, T($"The study “{Study.Title}” is deleted."));
        return refusal is RetirementRefusal.WasPublished ? RedirectToStudy("retirement") : LocalRedirect("/");
    }

    [HttpPost("archive")]
    public async Task<IActionResult> Archive()
    {
        Notify(await retirement.ArchiveAsync(Study), T("The study is archived."));
        return RedirectToStudy();
    }

    [HttpPost("unarchive")]
    public async Task<IActionResult> Unarchive()
    {
        await retirement.UnarchiveAsync(Study);
        Notify(T("The study is out of the archive, and can be worked on again."));
        return RedirectToStudy();
    }

    private async Task<IActionResult> ShowAsync(RetirementForm form) =>
        View(nameof(Retirement), form with { WasPublished = await retirement.WasPublishedAsync(Study) });
}
