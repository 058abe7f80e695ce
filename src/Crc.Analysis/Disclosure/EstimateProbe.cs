using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Disclosure;

/// <summary>The estimates that a protected report may print.</summary>
/// <param name="Plausible">Null for a result that has none.</param>
internal sealed record PublishedEstimates(Estimate Total, Interval? Plausible, IReadOnlyList<Estimate?> Strata)
{
    public static PublishedEstimates FromResult(EstimationResult result) =>
        new(result.Total!, result.Plausible, [.. result.Strata.Select(stratum => stratum.Total)]);

    public bool Matches(PublishedEstimates other) =>
        Total == other.Total && Plausible == other.Plausible && Strata.SequenceEqual(other.Strata);
}

/// <summary>Finds what an analysis would have given for another table of the same lists and strata.</summary>
/// <remarks>
/// The shrinkage model is fitted again, and so is the chosen model for any other headline. A bootstrap, a chain or a linkage is not
/// repeated: each of the analysis's own figures moves in the proportion that the refitted one does.
/// </remarks>
internal sealed class EstimateProbe
{
    private readonly EstimationResult result;
    private readonly AnalysisOptions options;
    private readonly Workload work = new();
    private readonly Dictionary<string, PublishedEstimates?> known = [];
    private readonly Lazy<double[]> influences;

    public EstimateProbe(EstimationResult result, AnalysisOptions options)
    {
        this.result = result;
        this.options = options;
        Published = PublishedEstimates.FromResult(result);
        influences = new(FindInfluences);
    }

    /// <summary>The analysis's own estimates, not yet rounded.</summary>
    public PublishedEstimates Published { get; }

    /// <summary>Whether a prediction needs no fit of the shrinkage model.</summary>
    public bool IsQuick => result is { Plausible: null, Headline: not RecommendedResult };

    /// <summary>About how many people the total gains from one more person with this pattern.</summary>
    public double GetInfluence(CapturePattern pattern) => influences.Value[pattern.Mask];

    /// <returns>Null if the table gives no estimate.</returns>
    public PublishedEstimates? Predict(CaptureTable table) => Combine([table]);

    /// <summary>A guess for a table that has all the changes of these tables: each moves the figures as it does by itself.</summary>
    public PublishedEstimates? Combine(IEnumerable<CaptureTable> tables) =>
        tables.Aggregate((PublishedEstimates?)Published, (estimates, table) => Move(estimates, Refit(result.Table), Refit(table)));

    /// <summary>The analysis's plan for another table, with these models in place of its search.</summary>
    /// <remarks>Strata that were fitted separately choose their models again. A joint model's formula holds any forced terms.</remarks>
    public AnalysisPlan? Plan(CaptureTable table, IReadOnlyList<ModelResult> models)
    {
        var assumptions = result.Search is null ? options.Method.GetAssumptions() : options.Method.GetAssumptions() with { Forced = null };
        var selection = result.Search is null ? options.Method.GetSelection()
            : models.Count > 0 ? new ModelSelection.Named([.. models.Select(model => model.Formula)])
            : new ModelSelection.BicWithCommonDependence();
        var plan = AnalysisPlan.Create(table, new()
        {
            Table = new() { Strata = table.Variables },
            Method = new ClassicalMethod(selection) { Assumptions = assumptions },
            Knowledge = options.Knowledge,
            Level = result.Level,
        });
        return plan.IsRefused ? null : plan.Value;
    }

    private static PublishedEstimates? Move(PublishedEstimates? own, PublishedEstimates? from, PublishedEstimates? to) =>
        own is null || from is null || to is null
            ? null
            : new(
                Move(own.Total, from.Total, to.Total)!,
                own.Plausible is { } range ? Move(range, from.Plausible!, to.Plausible!) : null,
                [.. own.Strata.Select((stratum, index) => Move(stratum, from.Strata[index], to.Strata[index]))]);

    private static Interval Move(Interval own, Interval from, Interval to) =>
        Order(Move(own.Lower, from.Lower, to.Lower), Move(own.Upper, from.Upper, to.Upper));

    private static Estimate? Move(Estimate? own, Estimate? from, Estimate? to) => own is null || from is null || to is null
        ? null
        : Estimate.Create(
            Move(own.Value, from.Value, to.Value), Order(Move(own.Lower, from.Lower, to.Lower), Move(own.Upper, from.Upper, to.Upper)));

    private static double Move(double own, double from, double to) => from > 0 ? own * (to / from) : own + to;

    /// <summary>Where the refitted model sets no upper limit before or after, it says nothing of how the published one moves.</summary>
    private static double? Move(double? own, double? from, double? to) =>
        from is null && to is null ? own : own * (to / from);

    private static Interval Order(double lower, double? upper) => new(lower, upper < lower ? lower : upper);

    private double[] FindInfluences()
    {
        var pooled = result.Table.Pooled();
        var hidden = Published.Total.Value - pooled.Observed;
        var posterior = ShrinkageModel.FitNarrow(new(pooled) { Knowledge = options.Knowledge }, work);
        return Array.ConvertAll(posterior.Pooled.Influences, influence => 1 + (hidden * influence));
    }

    private PublishedEstimates? Refit(CaptureTable table)
    {
        var key = string.Join(' ', table.Strata.SelectMany(stratum => stratum.Counts.Index().Where(cell => cell.Item > 0)));
        if (!known.TryGetValue(key, out var estimates))
        {
            var plan = Plan(table, result.Search?.Selected is { } chosen ? [chosen] : []);
            known[key] = estimates = plan is null ? null : Fit(plan.Fitting);
        }

        return estimates;
    }

    private PublishedEstimates? Fit(FittingPlan plan)
    {
        var withRange = result.Plausible is not null;

        // A joint posterior owes nothing to the classical model, which with many lists would take most of the time.
        var isPosterior = result.Headline is RecommendedResult;
        var classical = isPosterior && !plan.FitsStrataSeparately ? new([], null, null) : ClassicalFit.Fit(plan, work);
        var posteriors = isPosterior || withRange ? Posteriors.Fit(plan, classical, work) : null;
        var totalOf = isPosterior ? posteriors!.GetSum : classical.TotalOf;
        if ((isPosterior ? totalOf!(plan.Everyone()) : classical.Total) is not { } total)
        {
            return null;
        }

        Estimate? EstimateStratum(Estimate? own, int index) =>
            own is null ? null : totalOf!([.. Published.Strata.Select((_, other) => other == index ? 1.0 : 0)]);

        var range = withRange ? posteriors!.GetPlausibleRange().Including(total) : null;
        return new(total, range, [.. Published.Strata.Select(EstimateStratum)]);
    }
}
