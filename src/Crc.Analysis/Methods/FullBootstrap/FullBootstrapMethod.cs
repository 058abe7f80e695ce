using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Resampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods.FullBootstrap;

/// <summary>The bootstrap whose interval allows for chance, the choice of model and doubtful matches together.</summary>
/// <param name="Replicates">If null, as many as suit the table, and none when there is neither a model to choose nor a doubt.</param>
internal sealed record FullBootstrapMethod(int? Replicates = null) : LogLinearMethod
{
    public static List<UncertaintySource> ListAllowances(FittingPlan plan)
    {
        List<UncertaintySource> sources = [UncertaintySource.Chance];
        if (plan.HasRivalModels)
        {
            sources.Add(UncertaintySource.ModelChoice);
        }

        if (plan.Linkage is not null)
        {
            sources.Add(UncertaintySource.DoubtfulMatches);
        }

        return sources;
    }

    internal override ModelSelection GetSelection() => new ModelSelection.BicWithCommonDependence();

    internal override Refusal? Check(CaptureTable table) => CheckReplicates(Replicates);

    internal override MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        var hasSomethingToAdd = plan.ChoosesModel || Replicates is not null || plan.Linkage is { HasDoubt: true };
        return classical.Total is not null && hasSomethingToAdd
            ? new PopulationBootstrap(plan, classical).Run(Replicates, work)
            : ClassicalResult.FromFit(plan, classical);
    }
}

/// <param name="Replication">Null when the estimate is only set beside another method's.</param>
internal sealed record FullBootstrapResult(
    Estimate? Total, IReadOnlyList<UncertaintySource> AllowsFor, ModelBasis Model, Replication? Replication)
    : MethodResult(Total, AllowsFor), IResampled
{
    /// <summary>Whether it was given as the recommended estimate: for two lists, or in format 1.</summary>
    public bool IsRecommended { get; init; }
}
