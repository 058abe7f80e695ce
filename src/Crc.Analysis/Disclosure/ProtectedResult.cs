using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Disclosure;

/// <summary>
/// All that a protected report may say of an analysis. The report is given this and not the result, so it cannot say more.
/// </summary>
/// <param name="Strata">One for each stratum; null where there is no estimate, or it would say too much of a hidden count.</param>
/// <param name="Models">
/// The leading models. If any count is hidden they are refitted to the table as printed, since deviances are exact.
/// </param>
internal sealed record ProtectedResult(
    ProtectedTable Table, Estimate Total, IReadOnlyList<Estimate?> Strata, string? ChosenModel, IReadOnlyList<ModelResult> Models)
{
    private const int MaxModels = 15;

    /// <summary>Refitted models that stray further than this from the estimate would mislead more than they inform.</summary>
    private const double MaxDrift = 0.15;

    /// <summary>The unit of the second significant figure that leaves only the first.</summary>
    private const int OneFigure = 10;

    /// <summary>From the finest to the coarsest. The plausible range gives way first, since it is the roughest figure.</summary>
    private static readonly Detail[] Details =
    [
        new(Value: 1, Limits: 1) { WithStrata = true, WithRange = true },
        new(Value: 1, Limits: 1) { WithStrata = true },
        new(Value: 1, Limits: 1) { WithRange = true },
        new(Value: 1, Limits: 1),
        new(Value: 2, Limits: 2),
        new(Value: 5, Limits: 5),
    ];

    /// <summary>The recommended interval feels every cell, and not only a model's margins, so it may need these too.</summary>
    private static readonly Detail[] CoarserDetails =
    [
        new(Value: 2, Limits: OneFigure),
        new(Value: 5, Limits: OneFigure),
        new(Value: 5, Limits: OneFigure) { HasRoughLowerLimit = true },
    ];

    /// <summary>The strata that were fitted separately, with their own models. Empty if any count is hidden.</summary>
    public IReadOnlyList<ModelResult> StratumModels { get; private init; } = [];

    /// <summary>Rounded outward. Null for a result that has none.</summary>
    public Interval? Plausible { get; private init; }

    /// <summary>Whether the analysis's own range would have given a hidden count away, so that the printed table's is given.</summary>
    public bool IsRangeFromPrintedTable { get; private init; }

    public static Outcome<ProtectedResult> Create(EstimationResult result, AnalysisOptions options, Protection protection)
    {
        if (result.Total is null)
        {
            return new DisclosureRefusal.NoEstimate();
        }

        if (FindListWithinOthers(result.Table) is { } refusal)
        {
            return refusal;
        }

        var table = new ProtectedTable(result.Table, protection);
        var probe = new EstimateProbe(result, options);
        var found = FinestSafeDetail(result, table, probe, new(result with { Plausible = null }, options));
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var rounded = found.Value.Round(probe.Published, table);
        double Raise(double lower) => Math.Max(lower, Math.Min(table.Observed ?? 0, rounded.Total.Value));

        var total = new Estimate(rounded.Total.Value, Raise(rounded.Total.Lower), rounded.Total.Upper);
        var range = rounded.Plausible ?? (result.Plausible is null ? null : FindPrintedRange(table, options, total));
        var models = ListModels(result, table, probe, total);
        return new ProtectedResult(table, total, rounded.Strata, result.Search?.Selected?.Formula, models)
        {
            Plausible = range is null ? null : new(Raise(range.Lower), range.Upper),
            IsRangeFromPrintedTable = range is not null && rounded.Plausible is null,
            StratumModels =
            [
                .. from stratum in result.Strata
                   where !table.HidesAny && stratum.Model?.Total is not null
                   select stratum.Model! with { Label = string.Join(", ", stratum.Levels) },
            ],
        };
    }

    /// <summary>It is made of nothing but what is published, so it can disclose nothing.</summary>
    private static Interval FindPrintedRange(ProtectedTable table, AnalysisOptions options, Estimate total)
    {
        var data = new ShrinkageData(table.AsPrinted)
        {
            Impossible = StructuralZeros.Find(options.Method.GetAssumptions().StructuralZeros, table.AsPrinted).Value,
            Knowledge = options.Knowledge,
        };
        var posterior = ShrinkageModel.Fit(data, [ShrinkagePrior.Wide], new()).GetPosterior(ShrinkagePrior.Wide);
        return Protection.Coarsen(posterior.GetTotal(Posteriors.RangeLevel).Including(total), OneFigure).GetInterval();
    }

    private static IReadOnlyList<ModelResult> ListModels(EstimationResult result, ProtectedTable table, EstimateProbe probe, Estimate total)
    {
        var leading = result.Search?.Models.Where(model => model.Total is not null).Take(MaxModels).ToList() ?? [];
        if (!table.HidesAny || leading.Count == 0)
        {
            return leading;
        }

        var models = probe.Plan(table.AsPrinted, leading) is { } plan ? Estimator.FitModels(plan).Models : [];
        var drift = (models.FirstOrDefault(model => model.Formula == result.Search!.Selected?.Formula)?.Total / total.Value) - 1;
        return drift is >= -MaxDrift and <= MaxDrift ? models : [];
    }

    /// <summary>A zero can disclose too: it would tell this list's agency that each of its clients is on another list.</summary>
    private static DisclosureRefusal.ListWithinOthers? FindListWithinOthers(CaptureTable table)
    {
        var within = table.Lists.Where((_, list) => table.Count(CapturePattern.Only(list)) == 0 && table.SizeOf(list) > 0);
        return within.FirstOrDefault() is { } name ? new(name) : null;
    }

    /// <summary>Saying less comes before refusing, since a refusal tempts the coordinator to publish with no protection at all.</summary>
    private static Outcome<Detail> FinestSafeDetail(
        EstimationResult result, ProtectedTable table, EstimateProbe withRange, EstimateProbe withoutRange)
    {
        var counts = result.Table;
        var details = result.Headline is RecommendedResult ? Details.Concat(CoarserDetails) : Details;
        var exposed = CapturePattern.Unseen;
        foreach (var detail in details.Where(detail => counts.Variables.Count > 0 || !detail.WithStrata))
        {
            var probe = detail.WithRange ? withRange : withoutRange;
            var deniability = new Deniability(counts, table.Protection, probe, estimates => detail.Round(estimates, table));
            if (deniability.FindExposed() is not { } pattern)
            {
                return detail;
            }

            exposed = pattern;
        }

        return new DisclosureRefusal.EstimateRevealsCount(counts.ListsIn(exposed));
    }

    /// <summary>How finely an estimate and its limits are given if a count is hidden, in units of the second figure.</summary>
    private sealed record Detail(int Value, int Limits)
    {
        public bool WithStrata { get; init; }

        /// <summary>Whether the analysis's own plausible range is given.</summary>
        public bool WithRange { get; init; }

        /// <summary>Whether the lower limit falls further, to 1, 2 or 5 times a power of ten.</summary>
        public bool HasRoughLowerLimit { get; init; }

        public PublishedEstimates Round(PublishedEstimates estimates, ProtectedTable table)
        {
            Estimate? RoundStratum(Estimate? total, int stratum) =>
                WithStrata && total is not null && !table.HidesAnyIn(stratum) ? Round(total, table) : null;

            var range = WithRange && estimates.Plausible is { } plausible
                ? Round(Estimate.Create(estimates.Total.Value, plausible), table, OneFigure).GetInterval()
                : null;
            return new(Round(estimates.Total, table), range, [.. estimates.Strata.Select(RoundStratum)]);
        }

        private static Estimate Round(Estimate estimate, ProtectedTable table, int unit) =>
            table.HidesAny ? Protection.Coarsen(estimate, unit) : Protection.Round(estimate);

        private static double Roughen(double limit)
        {
            var power = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(1, limit))));
            return limit >= 5 * power ? 5 * power : Math.Min(limit, 2 * power);
        }

        private Estimate Round(Estimate estimate, ProtectedTable table)
        {
            var limits = Round(estimate, table, Limits);
            return new(Round(estimate, table, Value).Value, HasRoughLowerLimit ? Roughen(limits.Lower) : limits.Lower, limits.Upper);
        }
    }
}
