using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Resampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods.Bootstrap;

/// <summary>The chosen model's estimate, with a bootstrap interval that repeats the choice of model in every replicate.</summary>
internal sealed record BootstrapMethod(ModelSelection Selection, int Replicates) : LogLinearMethod
{
    internal override ModelSelection GetSelection() => Selection;

    internal override Refusal? Check(CaptureTable table) => CheckReplicates(Replicates);

    internal override MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work) =>
        classical.Total is null ? ClassicalResult.FromFit(plan, classical) : new SelectionBootstrap(plan, classical).Run(Replicates, work);
}

internal sealed record BootstrapResult(
    Estimate? Total, IReadOnlyList<UncertaintySource> AllowsFor, ModelBasis Model, Replication Replication)
    : MethodResult(Total, AllowsFor), IResampled;
