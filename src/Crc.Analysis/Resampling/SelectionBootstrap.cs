using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Resampling;

/// <summary>
/// The bootstrap of Chan, Silverman and Vincent (2021): resample the people seen, choose the model again, and take Efron's (1987)
/// bias-corrected and accelerated limits, with the acceleration from the jackknife.
/// </summary>
internal sealed class SelectionBootstrap(AnalysisPlan plan, Fitting fitting)
{
    /// <summary>Enough for every model of four lists. Of the thousands that five or six have, so many leading ones are tried.</summary>
    private const int MaxModels = 120;

    private const int ReplicatesInBatch = 8;

    private bool IsShortlisted => plan.Models.Search.Scope is SearchScope.AllHierarchical or SearchScope.AllTwoWay
        && fitting.Choices.Any(choice => choice?.Models.Count > MaxModels);

    public Fitting Run(int count, Workload work)
    {
        var (table, again) = (plan.Table, Reestimation.Choosing(plan, fitting, choice => Chooser(choice, work)));
        var omissions = table.LeaveOneOut().ToList();
        var resampling = (double)count / (count + omissions.Count);
        var replicates = work.Part(0, resampling).Map<int, Replicate?>(
            [.. Enumerable.Range(0, count)],
            ReplicatesInBatch,
            () => index => again.Of(table.Resample(hidden: 0, new RandomStream(plan.Options.Seed, RandomUse.Replicate, index))));
        var summary = Replication.Of(replicates, table, plan.Confidence) with { Shortlisted = IsShortlisted ? MaxModels : null };
        if (summary.WithoutEstimate == count)
        {
            return fitting with { Replication = summary };
        }

        var jackknife = work.Part(resampling, 1)
            .Map<int, Replicate?>([.. Enumerable.Range(0, omissions.Count)], ReplicatesInBatch, () => at => again.Of(omissions[at].Table()))
            .Zip(omissions, (replicate, omission) => (Replicate: replicate, omission.People))
            .Where(omission => omission.Replicate is not null)
            .ToList();
        Estimate TotalOf(double[] weights) => Limits(
            fitting.TotalOf!(weights).Value,
            new Sample(replicates.OfType<Replicate>().Select(replicate => replicate.Total(weights))),
            Acceleration(jackknife.ConvertAll(omission => (omission.Replicate!.Total(weights), omission.People))),
            count).AtLeast(plan.Seen(weights));

        return fitting with
        {
            Headline = new(TotalOf(plan.Everyone()), Headlines.OfBootstrap(plan)),
            TotalOf = TotalOf,
            Basis = EstimationMethod.Bootstrap,
            Replication = summary,
        };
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

    private Func<ModelTable, ModelFormula?> Chooser(ModelChoice choice, Workload work)
    {
        var (search, alone) = (plan.Models.Search, work.Silent() with { OneThread = true });
        return IsShortlisted ? new Shortlist(choice, model => search.Method!.Value.Of(model), MaxModels).Choose
            : search.Method is null ? _ => choice.Selected!.Formula
            : table => search.Run(table, alone).Selected?.Formula;
    }
}
