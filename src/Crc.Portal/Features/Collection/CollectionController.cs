using Crc.Data.Audit;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Collection;

internal sealed record RequestPage(CollectionSettings Settings, ListRequest Request);

internal sealed record PrivacyPage(CollectionSettings Settings, IReadOnlyList<string> Coordinators);

/// <summary>What the study tells its agencies: what it asks for, a template, and what becomes of the data.</summary>
[Route(StudyRoute + "/collection")]
[Requires(Permission.Submit)]
internal sealed class CollectionController(PortalDb db, Collections collections, AuditTrail audit) : StudyController
{
    private const string WorkbookType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    [HttpGet]
    public async Task<IActionResult> Asked() =>
        View(new RequestPage(await collections.SettingsAsync(Study), await collections.RequestAsync(Study)));

    [HttpGet("privacy")]
    public async Task<IActionResult> Privacy() => View(new PrivacyPage(
        await collections.SettingsAsync(Study),
        await db.Memberships
            .Where(member => member.StudyId == Study.Id && member.Role == StudyRole.Coordinator)
            .OrderBy(member => member.Account.Name)
            .Select(member => member.Account.Name)
            .ToListAsync()));

    [HttpGet("template.xlsx")]
    public async Task<IActionResult> ExcelTemplate() =>
        await DownloadAsync(ListTemplate.WriteWorkbook(await collections.RequestAsync(Study)), WorkbookType, "list-template.xlsx");

    [HttpGet("template.csv")]
    public async Task<IActionResult> CsvTemplate() =>
        await DownloadAsync(ListTemplate.WriteCsv(await collections.RequestAsync(Study)), "text/csv", "list-template.csv");

    private async Task<IActionResult> DownloadAsync(byte[] template, string type, string name)
    {
        await audit.RecordNowAsync(new SubmissionEvent.TemplateDownloaded(), Study.Id);
        return File(template, type, name);
    }
}
