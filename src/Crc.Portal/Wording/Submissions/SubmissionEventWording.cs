using Crc.Data.Submissions;

namespace Crc.Portal.Wording.Submissions;

internal sealed class SubmissionEventWording : MessageWording<SubmissionEvent>
{
    protected override string Word(SubmissionEvent message) => message switch
    {
        SubmissionEvent.TemplateDownloaded => T("Downloaded the empty template."),
        SubmissionEvent.UploadStarted(var agency) => T($"Began to submit a list for “{agency}”."),
        SubmissionEvent.UploadViewed(var agency) => T($"Checked their own upload for “{agency}”."),
        SubmissionEvent.UploadProblemsDownloaded(var agency) => T($"Downloaded the problems of their own upload for “{agency}”."),
        SubmissionEvent.UploadAbandoned(var agency) => T($"Discarded an unfinished upload for “{agency}”."),
        SubmissionEvent.Confirmed(var agency, var version, var records, IsOnBehalf: false) => Plural(
            records,
            $"Submitted version {version} of the list of “{agency}” ({records:N0} record).",
            $"Submitted version {version} of the list of “{agency}” ({records:N0} records)."),
        SubmissionEvent.Confirmed(var agency, var version, var records, IsOnBehalf: true) => Plural(
            records,
            $"Submitted version {version} of the list of “{agency}” ({records:N0} record) on its behalf.",
            $"Submitted version {version} of the list of “{agency}” ({records:N0} records) on its behalf."),
        SubmissionEvent.Withdrawn(var agency) => T($"Withdrew the list of “{agency}” and erased its records."),
        SubmissionEvent.ProblemsDownloaded(var agency, var version) => T($"Downloaded the problems of “{agency}”, version {version}."),
        SubmissionEvent.RecordsViewed(var agency, var version, var page) =>
            T($"Looked at page {page} of the records of “{agency}”, version {version}."),
        SubmissionEvent.RegisterViewed(var agency) => T($"Looked at the records typed in for “{agency}”."),
        SubmissionEvent.RecordTyped(var agency) => T($"Typed in a record for “{agency}”."),
        SubmissionEvent.TypedRecordRemoved(var agency) => T($"Removed a record typed in for “{agency}”."),
        _ => throw Unworded(message),
    };
}
