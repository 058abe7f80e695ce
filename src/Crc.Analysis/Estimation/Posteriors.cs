using Crc.Analysis.Bayesian;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>The Bayesian methods, as an analysis runs them.</summary>
internal static class Posteriors
{
    public static Posterior Of(BayesianMethod method, CaptureTable table, AnalysisPlan plan, Workload work) =>
        method == BayesianMethod.Graphs
            ? GraphAveraging.Of(table, plan.Options.MostPeople, plan.Confidence, work)
            : LatentClasses.Of(table, plan.Options.Sweeps, plan.Options.Seed, plan.Confidence, work);

    public static EstimationMethod AsEstimationMethod(this BayesianMethod method) =>
        method == BayesianMethod.Graphs ? EstimationMethod.Graphs : EstimationMethod.LatentClasses;

    /// <summary>Why these options cannot be run on this table; null if they can.</summary>
    public static Refusal? Conflict(CaptureTable table, EstimationOptions options) => options switch
    {
        { Sweeps: < LatentClasses.MinSweeps or > LatentClasses.MaxSweeps } => new(
            $"The sweeps must be from {OldFormat.Count(LatentClasses.MinSweeps)} to {OldFormat.Count(LatentClasses.MaxSweeps)}. "
            + "A million is usual."),
        { MostPeople: { } most } when most <= table.Observed || most > LogLinear.ModelScore.MaxHidden => new(
            $"The upper bound of the total must be above the {OldFormat.People(table.Observed)} seen, and at most a million million. "
            + "Choose a number well above any total that you could believe."),
        { Bayes: null } => null,
        { Bootstrap: > 0 } => new("A Bayesian estimate has an interval of its own. Leave out the bootstrap, or the Bayesian method."),
        { Strata: [_, ..] } => new("The Bayesian methods fit one table. Leave out the strata, or count only one subgroup at a time."),
        _ when options.StructuralZeros.Count > 0 || options.Heterogeneity is not null || !string.IsNullOrWhiteSpace(options.Forced) =>
            new("A Bayesian estimate cannot have forced terms, a heterogeneity term or impossible cells. Leave those out."),
        { Bayes: BayesianMethod.Graphs } when table.Lists.Count > GraphAveraging.MaxLists =>
            new($"Graphs can be averaged for at most {GraphAveraging.MaxLists} lists. Pool some lists, or use latent classes."),
        _ => null,
    };
}
