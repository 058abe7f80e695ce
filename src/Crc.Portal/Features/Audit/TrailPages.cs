using Crc.Data.Audit;
using Crc.Data.Import;
using Crc.Data.Storage;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Audit;

/// <summary>The page and the export of one trail: a study's, or that of the accounts.</summary>
internal sealed class TrailPages(PortalDb db, AuditReader reader, AuditTrail audit, Guid? studyId)
{
    public const int PageSize = 100;

    private static readonly string?[] Headings = ["time", "name", "email", "agency", "action", "detail"];

    public async Task<TrailForm> FillAsync(TrailForm form)
    {
        var lines = await reader.Lines(studyId, form.Filter(), form.Before ?? long.MaxValue).Take(PageSize + 1).ToListAsync();
        var people = await db.Users
            .Where(account => db.AuditEvents.Any(row => row.StudyId == studyId && row.AccountId == account.Id))
            .OrderBy(account => account.Name)
            .Select(account => new { account.Id, account.Name })
            .ToListAsync();
        var agencies = await db.Agencies.Where(agency => agency.StudyId == studyId).OrderBy(agency => agency.Position).ToListAsync();
        return form with
        {
            Lines = [.. lines.Take(PageSize)],
            HasOlder = lines.Count > PageSize,
            People = [new("", T("Anyone")), .. people.Select(account => new Choice($"{account.Id}", account.Name))],
            Agencies = [new("", T("Any or none")), .. agencies.Select(agency => new Choice($"{agency.Id}", agency.Name))],
        };
    }

    public async Task<IActionResult> ExportAsync(TrailForm form)
    {
        await audit.RecordNowAsync(new AuditTrailEvent.Downloaded(), studyId);
        using var english = Language.English.Use();
        var rows = (await reader.Lines(studyId, form.Filter()).ToListAsync())
            .Select(line => new[] { $"{line.At:s}Z", line.Who, line.Email, line.Agency, line.Action, line.Detail.InWords() });
        return new FileContentResult(SafeCsv.ForDownload(rows.Prepend(Headings)), "text/csv") { FileDownloadName = "audit-trail.csv" };
    }
}
