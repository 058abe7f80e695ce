using Crc.Data.Submissions;

namespace Crc.Portal.Wording;

/// <summary>Where a version of an agency's list stands.</summary>
internal static class SubmissionStatusWording
{
    public static string Label(this SubmissionStatus status) => status switch
    {
        SubmissionStatus.Current => T("Current"),
        SubmissionStatus.Replaced => T("Replaced"),
        SubmissionStatus.Withdrawn => T("Withdrawn"),
        SubmissionStatus.Erased => T("Erased"),
        _ => throw new ArgumentOutOfRangeException(nameof(status)),
    };
}
