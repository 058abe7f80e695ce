using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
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

    /// <summary>The strata that were fitted separately, with their own models. Empty if any count is hidden.</summary>
    public IReadOnlyList<ModelResult> StratumModels { get; private init; } = [];

    public static Outcome<ProtectedResult> Create(EstimationResult result, EstimationMethod method, Protection protection)
    {
        if (result.Total is not { } total)
        {
            return new DisclosureRefusal.NoEstimate();
        }

        if (FindListWithinOthers(result.Table) is { } refusal)
        {
            return refusal;
        }

        var table = new ProtectedTable(result.Table, protection);
        var refit = new Refit(result, method);
        var found = FinestSafeDetail(result.Table, table, refit);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var leading = result.Search?.Models.Where(model => model.Total is not null).Take(MaxModels).ToList() ?? [];
        var models = table.HidesAny && leading.Count > 0 ? refit.Fit(table.AsPrinted, leading)?.Search?.Models ?? [] : leading;
        var rounded = found.Value.Round(total, table);
        rounded = new(rounded.Value, Math.Max(rounded.Lower, Math.Min(table.Observed ?? 0, rounded.Value)), rounded.Upper);
        var chosen = result.Search?.Selected?.Formula;
        var drift = (models.FirstOrDefault(model => model.Formula == chosen)?.Total / rounded.Value) - 1;
        models = !table.HidesAny || drift is >= -MaxDrift and <= MaxDrift ? models : [];
        return new ProtectedResult(table, rounded, found.Value.StrataOf(result, table), chosen, models)
        {
            StratumModels =
            [
                .. from stratum in result.Strata
                   where !table.HidesAny && stratum.Model?.Total is not null
                   select stratum.Model! with { Label = string.Join(", ", stratum.Levels) },
            ],
        };
    }

    /// <summary>A zero can disclose too: it would tell this list's agency that each of its clients is on another list.</summary>
    private static DisclosureRefusal.ListWithinOthers? FindListWithinOthers(CaptureTable table)
    {
        var within = table.Lists.Where((_, list) => table.Count(CapturePattern.Only(list)) == 0 && table.SizeOf(list) > 0);
        return within.FirstOrDefault() is { } name ? new(name) : null;
    }

    /// <summary>Saying less comes before refusing, since a refusal tempts the coordinator to publish with no protection at all.</summary>
    private static Outcome<Detail> FinestSafeDetail(CaptureTable counts, ProtectedTable table, Refit refit)
    {
        Detail[] details = [new(1, WithStrata: true), new(1, WithStrata: false), new(2, WithStrata: false), new(5, WithStrata: false)];
        var exposed = CapturePattern.Unseen;
        foreach (var detail in details.Skip(counts.Variables.Count == 0 ? 1 : 0))
        {
            List<Estimate?>? Estimates(CaptureTable candidate) => refit.FitChosen(candidate) is { Total: { } total } fitted
                ? [detail.Round(total, table), .. detail.StrataOf(fitted, table)]
                : null;

            var own = table.HidesAny ? Estimates(counts) : null;
            bool ReadsTheSame(CaptureTable other) => own is not null && Estimates(other)?.SequenceEqual(own) == true;
            if (new Deniability(counts, table.Protection, ReadsTheSame).FindExposed() is not { } pattern)
            {
                return detail;
            }

            exposed = pattern;
        }

        return new DisclosureRefusal.EstimateRevealsCount(counts.ListsIn(exposed));
    }

    /// <summary>How finely estimates are given.</summary>
    /// <param name="Unit">Of the second significant figure.</param>
    private sealed record Detail(int Unit, bool WithStrata)
    {
        public Estimate Round(Estimate estimate, ProtectedTable table) =>
            table.HidesAny ? Protection.Coarsen(estimate, Unit) : Protection.Round(estimate);

        public List<Estimate?> StrataOf(EstimationResult result, ProtectedTable table) =>
        [
            .. result.Strata.Select((stratum, index) =>
                WithStrata && stratum.Total is { } total && !table.HidesAnyIn(index) ? Round(total, table) : null),
        ];
    }

    /// <summary>Fits the analysis's models to another table of the same lists and strata.</summary>
    private sealed class Refit(EstimationResult result, EstimationMethod method)
    {
        public EstimationResult? FitChosen(CaptureTable table) => Fit(table, result.Search?.Selected is { } chosen ? [chosen] : []);

        public EstimationResult? Fit(CaptureTable table, IReadOnlyList<ModelResult> models)
        {
            var options = new AnalysisOptions { Table = new() { Strata = table.Variables }, Method = Repeat(models), Level = result.Level };
            var fitted = Estimator.Run(table, options);
            return fitted.IsRefused ? null : fitted.Value;
        }

        /// <summary>Strata that were fitted separately choose their models again. A joint model's formula holds any forced terms.</summary>
        private ClassicalMethod Repeat(IReadOnlyList<ModelResult> models)
        {
            if (result.Search is null)
            {
                return new(method.GetSelection()) { Assumptions = method.GetAssumptions() };
            }

            ModelSelection selection = models.Count > 0
                ? new ModelSelection.Named([.. models.Select(model => model.Formula)])
                : new ModelSelection.Recommended();
            return new(selection) { Assumptions = method.GetAssumptions() with { Forced = null } };
        }
    }
}
