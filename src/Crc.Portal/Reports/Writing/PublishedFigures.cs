using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>The headline from a published total alone. Its rate comes from that total too, or the rate would undo the rounding.</summary>
internal static class PublishedFigures
{
    public static Block[] Answer(this PublishedResult result)
    {
        var ranges = new RangeBlocks(result.Total, result.Plausible, result.Level, result.IntervalKind, result.Lists.Count);
        return
        [
            Phrases.Answer(result.Total, result.Level, result.IntervalKind, result.Scope, result.Definition.AreaAndPeriod()),
            RangeBlocks.AddKeyFigure(Phrases.KeyFigures(known: null, result.Total, result.Population), result.Plausible),
            .. ranges.Explain(),
            .. ranges.Draw(observed: null),
        ];
    }
}
