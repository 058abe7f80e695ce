using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Resampling;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;
using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Methods.Bootstrap;

/// <summary>
/// The bootstrap of Chan, Silverman and Vincent (2021): resample the people seen, choose the model again, and take Efron's (1987)
/// bias-corrected and accelerated limits, with the acceleration from the jackknife.
/// </summary>
internal sealed class SelectionBootstrap(FittingPlan plan, ClassicalFit classical)
{
    /// <summary>Enough for every model of four lists. Of the thousands that five or six have, so many leading ones are tried.</summary>
    private const int MaxModels = 120;

    private const int ReplicatesInBatch = 8;

    private bool IsShortlisted => plan.Models.Search.Scope is SearchScope.AllHierarchical or SearchScope.AllTwoWay
        && classical.Choices.Any(choice => choice?.Models.Count > MaxModels);

    public MethodFit Run(int count, Workload work)
    {
        var reestimation = Reestimation.WithSelection(plan, classical, choice => CreateChooser(choice, work));
        var omissions = plan.Table.LeaveOneOut().ToList();
        var stages = new WorkStages(work);
        var resampling = stages.Add(weight: count);
        var omitting = stages.Add(weight: omissions.Count);

        var replicates = resampling.Map<int, Replicate?>(
            [.. Enumerable.Range(0, count)],
            ReplicatesInBatch,
            () => index => reestimation.Run(plan.Table.Resample(hidden: 0, new RandomStream(plan.Seed, RandomUse.Replicate, index))));
        var replication = Replication.Summarise(replicates, plan.Table, plan.Confidence) with
        {
            Shortlisted = IsShortlisted ? MaxModels : null,
        };
        Warning[] warnings = [.. replication.FindWarnings(plan.Confidence)];
        if (replication.WithoutEstimate == count)
        {
            return new(new ClassicalResult(classical.Total, plan.Basis) { Replication = replication }, classical.TotalOf, warnings);
        }

        var jackknife = RunJackknife(omissions, reestimation, omitting);
        Estimate TotalOf(double[] weights)
        {
            var totals = new Sample(replicates.OfType<Replicate>().Select(replicate => replicate.Total(weights)));
            var acceleration = Acceleration(jackknife.ConvertAll(omission => (omission.Replicate.Total(weights), omission.People)));
            return Limits(classical.TotalOf!(weights).Value, totals, acceleration, count).AtLeast(plan.Seen(weights));
        }

        UncertaintySource[] allowsFor =
            plan.ChoosesModel ? [UncertaintySource.Chance, UncertaintySource.ModelChoice] : [UncertaintySource.Chance];
        return new(new BootstrapResult(TotalOf(plan.Everyone()), allowsFor, plan.Basis, replication), TotalOf, warnings);
    }

    /// <returns>The estimate without one person of each cell, where there is one, and how many people that stands for.</returns>
    private static List<(Replicate Replicate, long People)> RunJackknife(
        List<(Func<CaptureTable> Table, long People)> omissions, Reestimation reestimation, Workload work)
    {
        var replicates = work.Map<(Func<CaptureTable> Table, long), Replicate?>(
            omissions, ReplicatesInBatch, () => omission => reestimation.Run(omission.Table()));
        return [.. replicates.Zip(omissions).Where(pair => pair.First is not null).Select(pair => (pair.First!, pair.Second.People))];
    }

    private static double Acceleration(List<(double Total, long People)> jackknife)
    {
        var mean = jackknife.Sum(omission => omission.People * omission.Total) / jackknife.Sum(omission => omission.People);
        double Moment(int power) => jackknife.Sum(omission => omission.People * Math.Pow(mean - omission.Total, power));

        return Moment(2) > 0 ? Moment(3) / (6 * Math.Pow(Moment(2), 1.5)) : 0;
    }

    private Estimate Limits(double value, Sample replicates, double acceleration, int count)
    {
        var bias = Normal.InvCDF(0, 1, Math.Clamp(replicates.ShareBelow(value), 0.5 / count, 1 - (0.5 / count)));
        double Limit(double z) =>
            replicates.Quantile(Normal.CDF(0, 1, bias + ((bias + z) / Math.Max(1e-9, 1 - (acceleration * (bias + z))))));

        return Estimate.Around(value, new(Limit(-plan.Confidence.Z), Limit(plan.Confidence.Z)));
    }

    private Func<ModelTable, ModelFormula?> CreateChooser(ModelChoice choice, Workload work)
    {
        var search = plan.Models.Search;
        var alone = work.Silent() with { OneThread = true };
        return IsShortlisted ? new Shortlist(choice, model => search.Method!.Value.Evaluate(model), MaxModels).Choose
            : search.Method is null ? _ => choice.Selected!.Formula
            : table => search.Run(table, alone).Selected?.Formula;
    }
}
