using Crc.Analysis.Intervals;

namespace Crc.Portal.Wording.Estimation;

internal sealed class LevelOutOfRangeWording : MessageWording<LevelOutOfRange>
{
    protected override string Word(LevelOutOfRange message) => T("The confidence level must be from 50% to 99.9%. The usual one is 95%.");
}
