using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Sensitivity;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>The way in to estimation, for the portal and the command line alike.</summary>
internal static class Estimator
{
    public static Outcome<EstimationResult> Run(CaptureTable table, AnalysisOptions options, Workload? work = null)
    {
        var plan = AnalysisPlan.Create(table, options);
        return plan.IsRefused ? plan.Refusal : Run(plan.Value, work ?? new());
    }

    public static EstimationResult Run(AnalysisPlan plan, Workload work)
    {
        var options = plan.Options;
        var stages = new WorkStages(work);
        var choosing = stages.Add(weight: 2);
        var reporting = stages.Add(weight: 1);
        var estimating = stages.Add(weight: options.Method is ClassicalMethod ? 0 : 10);
        var ranging = stages.Add(weight: options.Method is RecommendedMethod ? 0 : 2);
        var checking = stages.Add(weight: 2);
        var comparing = stages.Add(weight: options.Comparison is null ? 1 : 20);
        var varying = stages.Add(weight: options.Sensitivity ? 3 : 0);

        var classical = ClassicalFit.Fit(plan.Fitting, choosing);
        var choice = plan.Fitting.FitsStrataSeparately ? null : classical.Choices[0];
        var search = choice is null ? null : new SearchReport(plan.Fitting, choice, options.Averaging).Build(reporting);
        var headline = options.Method.Run(plan.Fitting, classical, estimating);
        var plausible = FindPlausibleRange(plan.Fitting, classical, headline, ranging);
        var backTests = plausible is null ? [] : BackTest.RunAll(plan.Fitting, checking);
        var unusedStrata = plausible is null ? null : plan.UnusedStrata?.FindWarning(plan.Fitting, work.Silent());
        var hasDoubt = plausible is not null && plan.Fitting.Linkage is { HasDoubt: true };
        MethodFit[] fits = [headline, .. new MethodComparison(plan, classical).Run(headline.Result, search?.Averages, comparing)];
        var strata = EstimateStrata(plan.Table, classical, headline.TotalOf);
        var result = new EstimationResult
        {
            Table = plan.Table,
            Notes = plan.Notes,
            Level = plan.Fitting.Confidence.Level,
            Methods = [.. fits.Select(fit => fit.Result)],
            Seed = headline.Result.IsRandom() || hasDoubt || options.Comparison is not null ? options.Seed : null,
            Plausible = plausible,
            BackTests = backTests,
            Pairs = PairEstimate.All(plan.Table, plan.Fitting.Confidence),
            Search = search,
            Diagnostics = choice?.Selected is { } model ? ModelDiagnostics.Compute(model, plan.Fitting.Confidence) : null,
            Strata = strata,
            Prevalence = ComputePrevalence(plan, headline, strata),
            Sensitivity = options.Sensitivity ? new ListSensitivity(plan.Fitting).Run(varying) : [],
            Assumptions = options.Sensitivity && headline.Result.Total is { } total
                ? AssumptionSensitivity.Compute(plan.Fitting, classical, total, work.Silent())
                : null,
        };
        return result with { Warnings = new WarningRules(plan, result).Apply([.. fits.SelectMany(fit => fit.Warnings), unusedStrata]) };
    }

    /// <summary>The log-linear models alone, for a plan that fits one joint model.</summary>
    public static SearchResult FitModels(AnalysisPlan plan) =>
        new SearchReport(plan.Fitting, ClassicalFit.Fit(plan.Fitting, new()).Choices[0]!, plan.Options.Averaging).Build(new());

    private static Interval? FindPlausibleRange(FittingPlan plan, ClassicalFit classical, MethodFit headline, Workload work) =>
        headline.Result.Total is { } total
            ? (headline.Plausible ?? Posteriors.Fit(plan, classical, work).GetPlausibleRange()).Including(total)
            : null;

    private static PrevalenceResult? ComputePrevalence(AnalysisPlan plan, MethodFit headline, List<StratumResult> strata)
    {
        if (plan.Rates is null)
        {
            return null;
        }

        var isEstimated = strata.ConvertAll(stratum => stratum.Total is not null);
        var rates = new PrevalenceRates(plan.Table, plan.Rates.Population, isEstimated, headline.TotalOf, plan.Fitting.Confidence);
        var prevalence = rates.Compute(headline.Result.Total, plan.Rates.Standard);
        return prevalence with { Per = plan.Rates.Per ?? prevalence.Per };
    }

    private static List<StratumResult> EstimateStrata(CaptureTable table, ClassicalFit classical, WeightedTotal? totalOf)
    {
        StratumResult WithTotal(StratumResult stratum, int index) => stratum.Reason is not null
            ? stratum
            : stratum with { Total = totalOf?.Invoke([.. table.Strata.Select((_, other) => other == index ? 1.0 : 0)]) };

        var strata = classical.Strata.Count > 0
            ? classical.Strata
            : table.Strata.Select(stratum => new StratumResult(stratum.Levels, stratum.Counts.Sum(), Total: null));
        return table.Variables.Count == 0 ? [] : [.. strata.Select(WithTotal)];
    }
}
