using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>Chooses and fits a model in each stratum by itself, as in table 2 of Gill et al. (2003), and adds the estimates up.</summary>
internal static class SeparateStrata
{
    /// <summary>
    /// With fewer people than this on more than one list, one match more or less changes the estimate by a quarter or more.
    /// </summary>
    public const int LeastOverlap = 5;

    public static (EstimationResult, WeightedTotal?) Fit(AnalysisPlan plan, EstimationResult result, Workload work)
    {
        var count = plan.Table.Strata.Count;
        StratumResult[] strata =
            [.. Enumerable.Range(0, count).Select(index => Fit(plan, index, work.Part((double)index / count, (index + 1.0) / count)))];
        if (Array.TrueForAll(strata, stratum => stratum.Total is null))
        {
            return (result with { Strata = strata }, null);
        }

        // The people seen in a thin stratum are still known to exist; only its hidden people are missing.
        Estimate TotalOf(double[] weights) => Estimate.Sum(
        [
            .. strata.Zip(weights)
                .Where(pair => pair.Second > 0)
                .Select(pair => (pair.First.Total ?? Estimate.Exactly(pair.First.Observed)).Times(pair.Second)),
        ]);

        var method = $"the sum over strata of {Headlines.Method(plan.Models)} in each, with their profile-likelihood intervals combined";
        return (result with { Strata = strata, Headline = new(TotalOf([.. strata.Select(_ => 1.0)]), method) }, TotalOf);
    }

    private static StratumResult Fit(AnalysisPlan plan, int index, Workload work)
    {
        var stratum = plan.Table.Strata[index];
        var alone = CaptureTable.Unstratified(plan.Table.Lists, stratum.Counts);
        var result = new StratumResult(stratum.Levels, alone.Observed, null);
        if (alone.Overlapping() < LeastOverlap)
        {
            return result with { Reason = $"Too thin to estimate: fewer than {LeastOverlap} people are on more than one list." };
        }

        var patterns = stratum.Counts.Count;
        var impossible = plan.Impossible.Where(cell => cell / patterns == index).Select(cell => cell % patterns).ToHashSet();
        var table = new ModelTable(alone, plan.Options.Heterogeneity, impossible);
        var model = plan.Models.Search.Run(table, work).Selected is { } selected
            ? ModelResult.Of(selected, new FormulaWriter(alone), plan.Confidence)
                .WithLikelihoodIntervals(new ModelFitter(table).Fit(selected.Formula), plan.Confidence)
            : null;
        return Headlines.Of(plan, table, model) is { } headline
            ? result with { Total = headline.Total, Model = model }
            : result with { Reason = "Too thin to estimate: empty cells leave no model with an estimate." };
    }
}
