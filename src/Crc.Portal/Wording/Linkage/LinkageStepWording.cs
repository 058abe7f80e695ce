using Crc.Data.Linkage;

namespace Crc.Portal.Wording.Linkage;

internal sealed class LinkageStepWording : MessageWording<LinkageStep>
{
    protected override string Word(LinkageStep message) => message switch
    {
        LinkageStep.ReadingLists => T("Reading the lists"),
        LinkageStep.ComparingRecords => T("Comparing the records"),
        LinkageStep.BuildingHistories => T("Building the capture histories"),
        LinkageStep.Storing => T("Storing the result"),
        _ => throw Unworded(message),
    };
}
