using System.Text.Json.Serialization;
using Crc.Analysis.Intervals;
using Crc.Analysis.Pooling;

namespace Crc.Data.Analyses.Pooling;

/// <summary>A saved analysis that went into a pool.</summary>
/// <param name="Part">Its place among the pool's estimates.</param>
/// <param name="Scope">Whom its estimate covers, in its own terms.</param>
/// <param name="IsOfOneArea">Whether the estimate is that of one of the analysis's areas, and not its headline.</param>
internal sealed record PooledInput(int Part, Guid AnalysisId, ResultScope Scope, bool IsOfOneArea)
{
    /// <summary>
    /// Not stored twice: <see cref="SavedAnalyses"/> adds them on reading, so that their cautions and their protection go with the pool.
    /// </summary>
    [JsonIgnore]
    public Findings? Findings { get; init; }
}

/// <summary>One figure from several estimates.</summary>
internal sealed record PooledFindings(PooledResult Result, double? Population) : Findings
{
    public ResultScope Scope { get; init; } = ResultScope.WholeStudy;

    /// <summary>The other estimates were typed in, or read from a file.</summary>
    public IReadOnlyList<PooledInput> Inputs { get; init; } = [];

    public override Estimate? GetTotal() => Result.GetTotal();

    public override double? GetResidents() => Population;

    public override ResultScope GetScope() => Scope;

    /// <summary>Changes the names of the study's own analyses among the estimates. Those that were typed in keep theirs.</summary>
    public PooledFindings RenameInputs(Func<string, string> rename)
    {
        WeightedEstimate Rename(WeightedEstimate part, int index) => Inputs.Any(input => input.Part == index)
            ? part with { Estimate = part.Estimate with { Source = rename(part.Estimate.Source) } }
            : part;

        return Result.Whole is { } whole
            ? this with { Result = Result with { Whole = whole with { Parts = [.. whole.Parts.Select(Rename)] } } }
            : this;
    }
}
