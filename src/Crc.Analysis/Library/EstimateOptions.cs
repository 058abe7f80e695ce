using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Sampling;

namespace Crc.Analysis;

/// <summary>How to estimate. With nothing set, it gives the recommended estimate for everyone together.</summary>
public sealed class EstimateOptions
{
    /// <summary>The method that gives the total.</summary>
    public EstimationMethod Method
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(value));
    } = EstimationMethod.Recommended;

    /// <summary>The stratum variables by which to divide people. The table is summed over any others.</summary>
    public IReadOnlyList<string> Strata
    {
        get;
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            Arguments.ThrowIfNotDistinctNames(value, nameof(value));
            field = [.. value];
        }
    } = [];

    /// <summary>The level of the intervals, from 0.5 to 0.999. The default is 0.95.</summary>
    public double Level { get; init; } = Confidence.DefaultLevel;

    /// <summary>The most people that there can be, if that is known. It bounds the recommended estimate and the plausible range.</summary>
    public long? MaxTotal { get; init; }

    /// <summary>The seed of any random draws. The default is the command line's.</summary>
    public int Seed { get; init; } = RandomStream.DefaultSeed;

    internal AnalysisOptions ToAnalysisOptions() => new()
    {
        Method = Method,
        Table = new() { Strata = Strata },
        Knowledge = new() { MaxTotal = MaxTotal },
        Level = Level,
        Seed = Seed,
    };
}
