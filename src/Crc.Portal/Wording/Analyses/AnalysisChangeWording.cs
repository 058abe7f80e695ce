using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class AnalysisChangeWording : MessageWording<AnalysisChange>
{
    protected override string Word(AnalysisChange message) => message switch
    {
        AnalysisChange.TableReplaced => T("The table has changed."),
        AnalysisChange.LinkedAgain => T("The lists have been linked again."),
        AnalysisChange.LinkageStale(var reason) => reason.InWords(),
        AnalysisChange.PopulationChanged => T("The population has changed."),
        _ => throw Unworded(message),
    };
}
