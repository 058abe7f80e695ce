using System.ComponentModel.DataAnnotations;
using Crc.Data.Closing;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Features.Closing;

internal sealed record ClosingForm
{
    [Display(Name = "Confirmation")]
    public string? Confirmation { get; init; }

    /// <summary>Null without a retention date.</summary>
    [BindNever]
    public DateOnly? ClosesOn { get; init; }

    /// <summary>What closing now would leave undone for good.</summary>
    [BindNever]
    public string? Unfinished { get; init; }
}

/// <summary>Every member can read here when the lists will be destroyed, or when they were.</summary>
[Route(StudyRoute + "/closing")]
internal sealed class ClosingController(Retention retention, LinkageRuns runs, StudyLists lists, TimeProvider clock) : StudyController
{
    [HttpGet]
    [Requires(Permission.ViewStudy)]
    public Task<IActionResult> Closing() => ShowAsync(new ClosingForm());

    [HttpPost]
    [Requires(Permission.CloseStudy)]
    public async Task<IActionResult> Close(ClosingForm form, [FromServices] StudyClosing closing, [FromServices] ClosingNotices notices)
    {
        if (ConfirmationWord.Close.Check(form.Confirmation) is { } unconfirmed)
        {
            Reject(unconfirmed, nameof(form.Confirmation));
            return await ShowAsync(form);
        }

        if (await closing.CloseAsync(Study))
        {
            await notices.ConfirmAsync(Study);
        }

        return RedirectToStudy("closing");
    }

    private async Task<IActionResult> ShowAsync(ClosingForm form) => View(nameof(Closing), form with
    {
        ClosesOn = (await retention.StudiesAsync(only: Study.Id)).SingleOrDefault()?.ClosesOn(clock.Now()),
        Unfinished = Access.Can(Permission.CloseStudy) && Study.Source == StudySource.Lists ? await UnfinishedAsync() : null,
    });

    private async Task<string?> UnfinishedAsync() => await runs.StatusAsync(Study) switch
    {
        { Run: null } when await lists.CurrentAsync(Study.Id) is not [] =>
            T("The lists have not been linked, so nothing could be estimated."),
        { IsSuperseded: true } => Sentences(new LinkageRefusal.Superseded().InWords(), T("No new report could be published.")),
        { Staleness: Staleness.Lists or Staleness.Rules, WhyOutOfDate: { } reason } =>
            Sentences(reason.InWords(), T("No new report could be published.")),
        { WhyOutOfDate: { } reason } => Sentences(reason.InWords(), T("That would be lost.")),
        _ => null,
    };
}
