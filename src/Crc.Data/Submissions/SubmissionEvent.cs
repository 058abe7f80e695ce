using Crc.Data.Audit;

namespace Crc.Data.Submissions;

/// <summary>What was done with an agency's list, from the empty template to its withdrawal.</summary>
internal abstract record SubmissionEvent(string Action) : AuditDetail(Action)
{
    public sealed record TemplateDownloaded() : SubmissionEvent("template.downloaded");

    public sealed record UploadStarted(string Agency) : SubmissionEvent("upload.started");

    public sealed record UploadViewed(string Agency) : SubmissionEvent("upload.viewed");

    public sealed record UploadProblemsDownloaded(string Agency) : SubmissionEvent("upload.downloaded");

    public sealed record UploadAbandoned(string Agency) : SubmissionEvent("upload.abandoned");

    public sealed record Confirmed(string Agency, int Version, int Records, bool IsOnBehalf) : SubmissionEvent("submission.confirmed");

    public sealed record Withdrawn(string Agency) : SubmissionEvent("submission.withdrawn");

    public sealed record ProblemsDownloaded(string Agency, int Version) : SubmissionEvent("problems.downloaded");

    public sealed record RecordsViewed(string Agency, int Version, int Page) : SubmissionEvent("records.viewed");

    public sealed record RegisterViewed(string Agency) : SubmissionEvent("register.viewed");

    public sealed record RecordTyped(string Agency) : SubmissionEvent("register.added");

    public sealed record TypedRecordRemoved(string Agency) : SubmissionEvent("register.removed");
}
