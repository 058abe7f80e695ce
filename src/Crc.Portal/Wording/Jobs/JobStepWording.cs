using Crc.Data.Jobs;

namespace Crc.Portal.Wording.Jobs;

internal sealed class JobStepWording : MessageWording<JobStep>
{
    protected override string Word(JobStep message) => message switch
    {
        JobStep.Linking(var step) => step.InWords(),
        JobStep.FittingModels => T("Fitting the models, and working out the intervals"),
        JobStep.SimulatingStudies => T("Inventing lists, linking them and estimating, many times over"),
        JobStep.MakingReport => T("Making the report and the agencies' briefs"),
        _ => throw Unworded(message),
    };
}
