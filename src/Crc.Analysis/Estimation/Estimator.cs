using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>The way in to estimation, for the portal and the command line alike.</summary>
internal static class Estimator
{
    public static Outcome<EstimationResult> Run(CaptureTable table, EstimationOptions options, Workload? work = null)
    {
        var plan = AnalysisPlan.For(table, options);
        return plan.IsRefused ? plan.Refusal : Run(plan.Value, work ?? new());
    }

    public static EstimationResult Run(AnalysisPlan plan, Workload work)
    {
        // The share of the progress bar that the main search takes.
        var modelling = plan.Options.Sensitivity ? 0.5 : 1;
        var start = new EstimationResult
        {
            Table = plan.Table,
            Notes = plan.Notes,
            Level = plan.Confidence.Level,
            Pairs = PairEstimate.All(plan.Table, plan.Confidence),
        };
        var (result, totalOf) = plan.FitsStrataSeparately
            ? SeparateStrata.Fit(plan, start, work.Part(0, modelling))
            : FitJointly(plan, start, work.Part(0, modelling));

        result = result with
        {
            Prevalence = PrevalenceOf(plan, result, totalOf),
            Sensitivity = plan.Options.Sensitivity ? new ListSensitivity(plan).Run(work.Part(modelling, 1)) : [],
        };
        return result with { Warnings = [.. new WarningRules(plan, result).All()] };
    }

    private static (EstimationResult, WeightedTotal?) FitJointly(AnalysisPlan plan, EstimationResult result, Workload work)
    {
        var table = new ModelTable(plan.Table, plan.Options.Heterogeneity, plan.Impossible);
        var choice = plan.Models.Search.Run(table, work.Part(0, 0.6));
        var search = new SearchReport(plan, table, choice).Build(work.Part(0.6, 1));
        result = result with { Search = search, Headline = Headlines.Of(plan, table, search.Selected) };
        if (choice.Selected is null)
        {
            return (result with { Strata = StrataOf(plan.Table, _ => null) }, null);
        }

        var model = new ModelFitter(table).Fit(choice.Selected.Formula);
        var information = model.Information();
        double[] seen = [.. plan.Table.Strata.Select(stratum => stratum.Counts.Sum())];
        Estimate TotalOf(double[] weights)
        {
            var observed = Vectors.Dot(weights, seen);
            var (hidden, logError) = model.Layout.Design.UnseenSum(model.Fitted, weights, information);
            return Estimate.Of(observed + hidden, plan.Confidence.Wald(observed, hidden, logError));
        }

        var strata = StrataOf(plan.Table, stratum => TotalOf([.. plan.Table.Strata.Select((_, index) => index == stratum ? 1.0 : 0)]));
        return (result with { Diagnostics = ModelDiagnostics.Of(model, plan.Confidence), Strata = strata }, TotalOf);
    }

    private static PrevalenceResult? PrevalenceOf(AnalysisPlan plan, EstimationResult result, WeightedTotal? totalOf)
    {
        if (plan.Population is null)
        {
            return null;
        }

        bool[] isEstimated = [.. result.Strata.Select(stratum => stratum.Total is not null)];
        var rates = new PrevalenceRates(plan.Table, plan.Population, isEstimated, totalOf, plan.Confidence);
        var prevalence = rates.Compute(result.Headline?.Total, plan.Standard);
        return prevalence with { Per = plan.Options.RatePer ?? prevalence.Per };
    }

    private static List<StratumResult> StrataOf(CaptureTable table, Func<int, Estimate?> totalOf) => table.Variables.Count == 0
        ? []
        : [.. table.Strata.Select((stratum, index) => new StratumResult(stratum.Levels, stratum.Counts.Sum(), totalOf(index)))];
}
