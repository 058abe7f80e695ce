using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;

namespace Crc.Analysis;

/// <summary>The estimated size of a population, with how sure it is.</summary>
public sealed class PopulationEstimate
{
    private readonly EstimationResult result;

    private PopulationEstimate(EstimationResult result, IEnumerable<Caution> linkageCautions)
    {
        this.result = result;
        Cautions = [.. linkageCautions, .. result.Warnings.Select(Caution.FromWarning)];
        Strata = [.. result.Strata.Select(stratum => new GroupEstimate(result.Table.Variables, stratum))];
        Groups = [.. result.Groups.Select(group => new GroupEstimate(group))];
    }

    /// <summary>The table that was analysed, summed over the variables that were not asked for.</summary>
    public CaptureTable Table => result.Table;

    /// <summary>The people seen plus those hidden, with an interval. Null when the data allow no estimate.</summary>
    public Estimate? Total => result.Total;

    /// <summary>Whether the total's interval is a confidence interval or a credible one.</summary>
    public IntervalKind IntervalKind => result.Headline.GetIntervalKind();

    /// <summary>
    /// The range to plan with. It contains the total's interval, and also allows for dependence between the lists that no table can show.
    /// Null when there is no estimate.
    /// </summary>
    public Interval? PlausibleRange => result.Plausible;

    /// <summary>What a reader of the estimate should know. The linkage's cautions come first.</summary>
    public IReadOnlyList<Caution> Cautions { get; }

    /// <summary>Each combination of the stratum variables' levels, such as women in the north. Empty without strata.</summary>
    public IReadOnlyList<GroupEstimate> Strata { get; }

    /// <summary>Each level of each stratum variable, such as all women. Empty without strata.</summary>
    public IReadOnlyList<GroupEstimate> Groups { get; }

    /// <summary>
    /// The log-linear models that were fitted: the selected one, and then the rest, best first. A Bayesian method's total comes from none
    /// of them, and they are there for comparison. Empty when each stratum was fitted separately.
    /// </summary>
    public IReadOnlyList<ModelResult> Models => result.Search?.Models ?? [];

    internal static PopulationEstimate Compute(AnalysisPlan plan, IEnumerable<Caution> linkageCautions, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        return new(Estimator.Run(plan, new(Cancellation: cancellation)), linkageCautions);
    }
}
