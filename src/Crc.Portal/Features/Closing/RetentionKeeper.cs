using Crc.Data.Closing;
using Crc.Data.Storage;

namespace Crc.Portal.Features.Closing;

/// <summary>Keeps the coordinators' undertakings: gives notice of each retention date, and closes the study when it comes.</summary>
internal sealed partial class RetentionKeeper(
    Retention retention, StudyClosing closing, ClosingNotices notices, TimeProvider clock, ILogger<RetentionKeeper> log)
{
    public async Task KeepAsync()
    {
        foreach (var retained in await retention.StudiesAsync())
        {
            var study = retained.Study;
            var now = clock.Now();
            if (retained.IsDue(now) && await closing.CloseAsync(study, onRetentionDate: true))
            {
                LogClosed(study.Id);
                await notices.ConfirmAsync(study);
            }
            else if (retained.IsNear(now) && !retained.HasHadNotice && await retention.RecordNoticeAsync(retained))
            {
                await notices.WarnAsync(study, retained.ClosesOn(now));
            }
        }
    }

    [LoggerMessage(LogLevel.Information, "Study {StudyId} closed on its retention date.")]
    private partial void LogClosed(Guid studyId);
}
