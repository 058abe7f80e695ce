using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Closing;

/// <summary>An open study, and the day by which its coordinator undertook to destroy its records.</summary>
internal sealed record RetainedStudy(Study Study, DateOnly DestroyBy)
{
    public const int DaysOfNotice = 14;

    /// <summary>A mistyped year, a wrong clock or a long outage must not destroy a study before anyone can step in.</summary>
    private static readonly TimeSpan MinNotice = TimeSpan.FromDays(1);

    public bool HasHadNotice => Study.ClosingNoticeFor == DestroyBy;

    public bool IsNear(DateTime now) => DateOnly.FromDateTime(now).AddDays(DaysOfNotice) >= DestroyBy;

    public bool IsDue(DateTime now) =>
        HasHadNotice && DateOnly.FromDateTime(now) >= DestroyBy && now >= Study.ClosingNoticeAt + MinNotice;

    /// <summary>The retention date, or the day after the notice if that is later.</summary>
    public DateOnly ClosesOn(DateTime now)
    {
        var noticeAt = HasHadNotice ? Study.ClosingNoticeAt!.Value : now;
        var earliest = DateOnly.FromDateTime(noticeAt + MinNotice);
        return earliest > DestroyBy ? earliest : DestroyBy;
    }
}

internal sealed class Retention(PortalDb db, AuditTrail audit, TimeProvider clock)
{
    /// <summary>The open studies that have a retention date.</summary>
    /// <param name="only">The one study to look at. If null, all are.</param>
    public async Task<List<RetainedStudy>> StudiesAsync(Guid? only = null)
    {
        var open = await db.Studies.Where(study => study.ClosedAt == null && (only == null || study.Id == only))
            .Join(db.Collections, study => study.Id, collection => collection.StudyId, (study, collection) => new { study, collection })
            .AsNoTracking()
            .ToListAsync();
        return
        [
            .. from row in open
               where row.collection.Settings.DestroyBy is not null
               select new RetainedStudy(row.study, row.collection.Settings.DestroyBy!.Value),
        ];
    }

    /// <returns>False if notice of this date has been given already, perhaps by another node.</returns>
    public async Task<bool> RecordNoticeAsync(RetainedStudy retained)
    {
        var study = retained.Study;
        var day = retained.DestroyBy;
        await using var transaction = await db.Database.BeginTransactionAsync();
        var noted = await db.Studies.Where(row => row.Id == study.Id && row.ClosingNoticeFor != day).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.ClosingNoticeFor, day)
            .SetProperty(row => row.ClosingNoticeAt, clock.Now()));
        if (noted > 0)
        {
            await audit.RecordNowAsync(new ClosingEvent.Announced(day), study.Id);
            await transaction.CommitAsync();
        }

        return noted > 0;
    }
}
