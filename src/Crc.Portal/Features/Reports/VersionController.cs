using System.ComponentModel.DataAnnotations;
using Crc.Data.Reports;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Reports;

internal sealed class WithdrawalForm
{
    [Display(Name = "Why is it withdrawn?", Description = "Every member of the study will see this.")]
    [Required(ErrorMessage = "Say why the report is withdrawn.")]
    [StringLength(1000, ErrorMessage = "The reason can have at most {1} characters.")]
    public string Reason { get; set; } = "";
}

/// <summary>What can still happen to a published version: a public link, and withdrawal.</summary>
[Route(StudyRoute + "/reports/{reportId:guid}")]
[Requires(Permission.Publish)]
internal sealed class VersionController(StudyReports reports, ReportNotices notices) : StudyController
{
    [HttpGet]
    public async Task<IActionResult> Version(Guid reportId) =>
        await FindUnwithdrawnAsync(reportId) is { } report ? Page(report, new()) : NotFound();

    [HttpPost("link")]
    public async Task<IActionResult> Link(Guid reportId, bool isPublic)
    {
        if (await FindUnwithdrawnAsync(reportId) is not { } report)
        {
            return NotFound();
        }

        await reports.SetPublicAsync(report, isPublic);
        Notify(isPublic ? T("The public link is open.") : T("The public link is revoked. Copies that were downloaded cannot be recalled."));
        return RedirectToStudy($"reports/{reportId}");
    }

    [HttpPost("withdraw")]
    public async Task<IActionResult> Withdraw(Guid reportId, WithdrawalForm form)
    {
        if (await FindUnwithdrawnAsync(reportId) is not { } report)
        {
            return NotFound();
        }

        if (!ModelState.IsValid)
        {
            return Page(report, form);
        }

        await reports.WithdrawAsync(report, form.Reason.Trim());
        await notices.AnnounceWithdrawalAsync(Study, report.Version);
        Notify(T($"Version {report.Version} is withdrawn."));
        return RedirectToStudy("reports");
    }

    private async Task<Report?> FindUnwithdrawnAsync(Guid id) =>
        await reports.FindAsync(Study, id) is { WithdrawnBecause: null } report ? report : null;

    private ViewResult Page(Report report, WithdrawalForm form)
    {
        ViewData[nameof(Report)] = report;
        return View(nameof(Version), form);
    }
}
