using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;

namespace Crc.Analysis;

/// <summary>The estimated size of one part of a population.</summary>
public sealed class GroupEstimate
{
    internal GroupEstimate(IReadOnlyList<string> variables, StratumResult stratum)
    {
        Levels = variables.Zip(stratum.Levels).ToDictionary();
        Observed = stratum.Observed;
        Total = stratum.Total;
        PlausibleRange = stratum.Plausible;
    }

    internal GroupEstimate(GroupResult group)
        : this([group.Variable], new([group.Level], group.Observed, group.Total) { Plausible = group.Plausible })
    {
    }

    /// <summary>The levels that its people share, by the name of the stratum variable.</summary>
    public IReadOnlyDictionary<string, string> Levels { get; }

    /// <summary>Its people who are on at least one list.</summary>
    public long Observed { get; }

    /// <summary>Its people, seen and hidden. Null when it is too thin to estimate, or nobody was seen in it.</summary>
    public Estimate? Total { get; }

    /// <summary>Its <see cref="PopulationEstimate.PlausibleRange"/>. Null when it has no estimate.</summary>
    public Interval? PlausibleRange { get; }
}
