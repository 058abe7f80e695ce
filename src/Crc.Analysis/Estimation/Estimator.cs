using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Recommended;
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
        var dividing = stages.Add(weight: Math.Min(20, plan.Table.Strata.Count / 10));
        var comparing = stages.Add(weight: options.Comparison is null ? 1 : 20);
        var varying = stages.Add(weight: options.Sensitivity ? 3 : 0);

        var models = plan.PlanClassical();
        var classical = ClassicalFit.Fit(models, choosing);
        var choice = models.FitsStrataSeparately ? null : classical.Choices[0];
        var search = choice is null ? null : new SearchReport(models, choice, options.Averaging).Build(reporting);
        var headline = AddRanges(options.Method.Run(plan.Fitting, classical, estimating), plan.Fitting, classical, ranging);
        var plausible = headline.RangeOf?.Invoke(plan.Fitting.Everyone()).Including(headline.Result.Total!);
        var backTests = plausible is null ? [] : BackTest.RunAll(plan.Fitting, checking);
        var unusedStrata = plausible is null ? null : plan.UnusedStrata?.FindWarning(plan.Fitting, work.Silent());
        var breakdown = new Breakdown(plan, classical, headline, dividing);
        var hasDoubt = plausible is not null && plan.Fitting.Linkage is { HasDoubt: true };
        var others = new MethodComparison(options, models, classical).Run(headline.Result, search?.Averages, comparing);
        MethodFit[] fits = [headline, .. others];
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
            AreModelsPooled = plan.PoolsModels,
            Diagnostics = choice?.Selected is { } model ? ModelDiagnostics.Compute(model, plan.Fitting.Confidence) : null,
            Strata = breakdown.Strata,
            Groups = breakdown.Groups,
            Prevalence = breakdown.ComputePrevalence(),
            Sensitivity = options.Sensitivity ? new ListSensitivity(plan.Fitting).Run(varying) : [],
            Assumptions = options.Sensitivity && headline.Result.Total is { } total
                ? AssumptionSensitivity.Compute(plan.Fitting, classical, total, work.Silent())
                : null,
        };
        return result with { Warnings = new WarningRules(plan, result).Apply([.. fits.SelectMany(fit => fit.Warnings), unusedStrata]) };
    }

    /// <summary>Every estimate has a plausible range, whatever its method.</summary>
    private static MethodFit AddRanges(MethodFit headline, FittingPlan plan, ClassicalFit classical, Workload work) =>
        headline is { Result.Total: not null, RangeOf: null }
            ? headline with { RangeOf = Posteriors.FitRanges(plan, classical, work) }
            : headline;
}
