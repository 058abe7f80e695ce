using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Sensitivity;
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
        var options = plan.Options;
        var isSampled = plan.ResamplesByDefault || options.Bootstrap > 0 || options.Bayes is not null;
        var stages = work.Stages(2, 1, isSampled ? 10 : 0, options.CompareMethods ? 20 : 1, options.Sensitivity ? 3 : 0);

        var classical = Fitting.Of(plan, stages[0]);
        var choice = plan.FitsStrataSeparately ? null : classical.Choices[0];
        var search = choice is null ? null : new SearchReport(plan, choice).Build(stages[1]);
        var fitting = classical.WithUncertainty(plan, stages[2]);
        var (methods, posteriors) = new MethodComparison(plan, classical, fitting).Run(search?.Averages, stages[3]);
        var strata = StrataOf(plan.Table, fitting);
        var isRandom = fitting.Replication is not null || posteriors.Exists(posterior => posterior.Convergence is not null);
        var result = new EstimationResult
        {
            Table = plan.Table,
            Notes = plan.Notes,
            Level = plan.Confidence.Level,
            Headline = fitting.Headline,
            Basis = fitting.Basis,
            Seed = isRandom || options.CompareMethods ? options.Seed : null,
            Replication = fitting.Replication,
            Posteriors = posteriors,
            Methods = methods,
            RecommendedAllowances = [.. Headlines.Allowances(plan)],
            Pairs = PairEstimate.All(plan.Table, plan.Confidence),
            Search = search,
            Diagnostics = choice?.Selected is { } model
                ? ModelDiagnostics.Of(new ModelFitter(model.Table).Fit(model.Formula), plan.Confidence)
                : null,
            Strata = strata,
            Prevalence = PrevalenceOf(plan, fitting, strata),
            Sensitivity = options.Sensitivity ? new ListSensitivity(plan).Run(stages[4]) : [],
            Assumptions = options.Sensitivity ? AssumptionSensitivity.Of(plan, fitting, work.Silent()) : null,
        };
        return result with { Warnings = [.. new WarningRules(plan, result).All()] };
    }

    private static PrevalenceResult? PrevalenceOf(AnalysisPlan plan, Fitting fitting, List<StratumResult> strata)
    {
        if (plan.Population is null)
        {
            return null;
        }

        var isEstimated = strata.ConvertAll(stratum => stratum.Total is not null);
        var rates = new PrevalenceRates(plan.Table, plan.Population, isEstimated, fitting.TotalOf, plan.Confidence);
        var prevalence = rates.Compute(fitting.Headline?.Total, plan.Standard);
        return prevalence with { Per = plan.Options.RatePer ?? prevalence.Per };
    }

    private static List<StratumResult> StrataOf(CaptureTable table, Fitting fitting)
    {
        StratumResult WithTotal(StratumResult stratum, int index) => stratum.Reason is not null
            ? stratum
            : stratum with { Total = fitting.TotalOf?.Invoke([.. table.Strata.Select((_, other) => other == index ? 1.0 : 0)]) };

        var strata = fitting.Strata.Count > 0
            ? fitting.Strata
            : table.Strata.Select(stratum => new StratumResult(stratum.Levels, stratum.Counts.Sum(), null));
        return table.Variables.Count == 0 ? [] : [.. strata.Select(WithTotal)];
    }
}
