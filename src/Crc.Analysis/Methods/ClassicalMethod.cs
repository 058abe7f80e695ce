using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Methods;

/// <summary>One log-linear model with its profile-likelihood interval, which takes that model and the matching as certain.</summary>
internal sealed record ClassicalMethod(ModelSelection Selection) : LogLinearMethod
{
    internal override ModelSelection GetSelection() => Selection;

    internal override MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work) =>
        ClassicalResult.FromFit(plan, classical);
}

/// <summary>It is also the result of any other method that finds nothing to add to the chosen model.</summary>
internal sealed record ClassicalResult(Estimate? Total, ModelBasis Model) : MethodResult(Total, [UncertaintySource.Chance]), IResampled
{
    /// <summary>A bootstrap in which no replicate had an estimate, so that the model's own interval stands.</summary>
    public Replication? Replication { get; init; }

    public static MethodFit FromFit(FittingPlan plan, ClassicalFit fit) => new(new ClassicalResult(fit.Total, plan.Basis), fit.TotalOf, []);
}

/// <summary>The classical result of another search than the analysis's own, for comparison.</summary>
internal sealed record OtherSearchResult(Estimate? Total, SelectionMethod Selection) : MethodResult(Total, [UncertaintySource.Chance]);

/// <summary>The average of the analysis's models, weighted by AIC, for comparison.</summary>
internal sealed record ModelAverageResult(Estimate? Total) : MethodResult(Total, [UncertaintySource.ChanceWithinModels]);
