using Crc.Analysis.Intervals;
using Crc.Analysis.Warnings;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.OneList;

/// <summary>What the methods that need only one list show alike.</summary>
internal static class OneListBlocks
{
    /// <summary>These methods do not know the population, so the check is made when their result is shown beside it.</summary>
    public static Block[] Cautions(IEnumerable<Warning> warnings, Estimate? total, double? population) => WarningBlocks.Cautions(
        total?.Value > population ? warnings.Append(new Warning.OneListAbovePopulation(population.Value)) : warnings);
}
