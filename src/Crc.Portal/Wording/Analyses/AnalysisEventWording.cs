using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class AnalysisEventWording : MessageWording<AnalysisEvent>
{
    protected override string Word(AnalysisEvent message) => message switch
    {
        AnalysisEvent.Saved(var name, IsPlan: true) => T($"Ran the plan “{name}”."),
        AnalysisEvent.Saved(var name, _) => T($"Ran the analysis “{name}”."),
        AnalysisEvent.Marked(var name) => T($"Marked “{name}” as the study's result."),
        AnalysisEvent.ModelsDownloaded(var name) => T($"Downloaded the models of “{name}”."),
        AnalysisEvent.Exported(var name) => T($"Downloaded the export of “{name}”."),
        _ => throw Unworded(message),
    };
}
