using Crc.Data.Jobs;

namespace Crc.Portal.Wording.Jobs;

internal sealed class JobTitleWording : MessageWording<JobTitle>
{
    protected override string Word(JobTitle message) => message switch
    {
        JobTitle.Linking => T("Linking the lists"),
        JobTitle.Estimating => T("Estimating"),
        JobTitle.Simulating => T("Simulating"),
        JobTitle.Publishing => T("Publishing the report"),
        _ => throw Unworded(message),
    };
}
