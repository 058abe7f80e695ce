using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Resampling;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods;

/// <summary>A way from a capture table to a total and its interval. Each method is a record that holds its own options.</summary>
/// <remarks>
/// Every analysis fits log-linear models first, since readers expect the classical result beside any other. A method says which
/// models those are, and is given their fit to build on. Methods are stored under the names of their types.
/// </remarks>
internal abstract record EstimationMethod
{
    /// <summary>Which log-linear models are fitted first.</summary>
    public abstract ModelSelection GetSelection();

    public virtual ModelAssumptions GetAssumptions() => ModelAssumptions.None;

    /// <summary>Why the method cannot be run on this table; null if it can.</summary>
    public virtual Refusal? Check(CaptureTable table) => null;

    public abstract MethodFit Run(FittingPlan plan, ClassicalFit classical, Workload work);
}

/// <summary>A method whose total comes from the log-linear models, which can therefore be given assumptions.</summary>
internal abstract record LogLinearMethod : EstimationMethod
{
    public ModelAssumptions Assumptions { get; init; } = ModelAssumptions.None;

    public override ModelAssumptions GetAssumptions() => Assumptions;

    protected static Refusal? CheckReplicates(int? replicates) =>
        replicates is < 1 or > Replication.MaxReplicates ? new MethodRefusal.ReplicatesOutOfRange(Replication.MaxReplicates) : null;
}
