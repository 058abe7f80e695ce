using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Access;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Collection;

internal sealed record AgencyProgress(Agency Agency, Submission? Current, bool HasWithdrawn, DateTime? RemindedAt)
{
    /// <summary>The share of the required identifiers that are filled in.</summary>
    public double? Completeness(Study study) => Current?.Summary is { } summary
        ? study.Identifiers.Required.Average(field => (double)summary.Filled.GetValueOrDefault(field)) / summary.Records
        : null;
}

internal sealed record ProgressPage(IReadOnlyList<AgencyProgress> Agencies, DateOnly? Deadline, bool IsPastDeadline);

/// <summary>Where the tab "Lists" leads: a contact to their own agency, a coordinator to how every agency is getting on.</summary>
[Route(StudyRoute + "/submissions")]
[Requires(Permission.Submit)]
internal sealed class ProgressController(PortalDb db, StudyTeam team, StudyLists lists, Collections collections, TimeProvider clock)
    : StudyController
{
    [HttpGet]
    public async Task<IActionResult> Progress()
    {
        if (!Access.Can(Permission.OverseeLists))
        {
            return RedirectToStudy($"submissions/{Access.AgencyId}");
        }

        var current = (await lists.SummarisedAsync(Study)).ToDictionary(submission => submission.AgencyId);
        var everSubmitted = await db.Submissions.Where(row => row.StudyId == Study.Id).Select(row => row.AgencyId).ToHashSetAsync();
        var reminders = await db.AuditEvents
            .Where(row => row.StudyId == Study.Id && row.Action == ReminderEvent.SentAction)
            .Select(row => new { row.AgencyId, row.At })
            .ToListAsync();
        var agencies = (await team.AgenciesAsync(Study.Id)).Select(agency => new AgencyProgress(
            agency,
            current.GetValueOrDefault(agency.Id),
            everSubmitted.Contains(agency.Id) && !current.ContainsKey(agency.Id),
            reminders.Where(reminder => reminder.AgencyId == agency.Id).Max(reminder => (DateTime?)reminder.At)));

        var deadline = (await collections.SettingsAsync(Study)).Deadline;
        return View(new ProgressPage([.. agencies], deadline, deadline < DateOnly.FromDateTime(clock.Now())));
    }
}
