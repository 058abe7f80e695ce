using Crc.Data.Jobs;

namespace Crc.Portal.Wording.Jobs;

internal sealed class JobFailureWording : MessageWording<JobFailure>
{
    protected override string Word(JobFailure message) => message switch
    {
        JobFailure.Refused(var cause) => cause.InWords(),
        JobFailure.Fault(var id) =>
            T($"The portal met a fault and stored nothing. Try again; if it recurs, tell your administrator (job {id})."),
        JobFailure.CutShort(var times) => Plural(
            times,
            $"This work was cut short {times} time. Ask your administrator to check memory and the database.",
            $"This work was cut short {times} times. Ask your administrator to check memory and the database."),
        JobFailure.TookTooLong(var minutes) => Sentences(
            Plural(
                minutes,
                $"This work was stopped at the portal's limit of {minutes:N0} minute, and nothing was stored.",
                $"This work was stopped at the portal's limit of {minutes:N0} minutes, and nothing was stored."),
            T("Ask for less at a time, or ask your administrator to raise the limit.")),
        JobFailure.StudyChanged => T("The study changed while this ran, so nothing was stored. Try again."),
        JobFailure.DiskFull => T("The portal's disk is full, so nothing was stored. Tell your administrator."),
        _ => throw Unworded(message),
    };
}
