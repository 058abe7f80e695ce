using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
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

    private const string Remedy = "Merge or leave out a list, use fewer strata, or publish without protection and record why.";

    /// <summary>The strata that were fitted separately, with their own models. Empty if any count is hidden.</summary>
    public IReadOnlyList<ModelResult> StratumModels { get; private init; } = [];

    public static Outcome<ProtectedResult> Of(EstimationResult result, EstimationOptions options, Protection protection)
    {
        if (result.Headline is not { Total: var total })
        {
            return new Refusal("This analysis gives no estimate, so there is nothing to publish. Choose another as the study's result.");
        }

        if (ListWithinOthers(result.Table) is { } refusal)
        {
            return refusal;
        }

        var (table, refit) = (new ProtectedTable(result.Table, protection), new Refit(result, options));
        var found = FinestSafeDetail(result.Table, table, refit);
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var leading = result.Search?.Models.Where(model => model.Total is not null).Take(MaxModels).ToList() ?? [];
        var models = table.HidesAny && leading.Count > 0 ? refit.Of(table.AsPrinted, leading)?.Search?.Models ?? [] : leading;
        var rounded = found.Value.Round(total, table);
        rounded = rounded with { Lower = Math.Max(rounded.Lower, Math.Min(table.Observed ?? 0, rounded.Value)) };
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
    private static Refusal? ListWithinOthers(CaptureTable table) =>
        table.Lists.Where((_, list) => table.Count(1 << list) == 0 && table.OnAllOf(1 << list) > 0).FirstOrDefault() is { } name
            ? new Refusal($"Everyone on {name} is also on another list, and the table would tell its agency so. {Remedy}")
            : null;

    /// <summary>Saying less comes before refusing, since a refusal tempts the coordinator to publish with no protection at all.</summary>
    private static Outcome<Detail> FinestSafeDetail(CaptureTable counts, ProtectedTable table, Refit refit)
    {
        Detail[] details = [new(1, WithStrata: true), new(1, WithStrata: false), new(2, WithStrata: false), new(5, WithStrata: false)];
        var exposed = 0;
        foreach (var detail in details.Skip(counts.Variables.Count == 0 ? 1 : 0))
        {
            List<Estimate?>? Estimates(CaptureTable candidate) => refit.Chosen(candidate) is { Headline.Total: var total } fitted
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

        return new Refusal(
            $"The estimate rests so heavily on the few people who are on just {OldFormat.List(counts.ListsIn(exposed))} that a reader "
            + $"could work their number out from it. {Remedy}");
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
    private sealed class Refit(EstimationResult result, EstimationOptions options)
    {
        public EstimationResult? Chosen(CaptureTable table) => Of(table, result.Search?.Selected is { } chosen ? [chosen] : []);

        public EstimationResult? Of(CaptureTable table, IReadOnlyList<ModelResult> models)
        {
            var fitted = Estimator.Run(table, new EstimationOptions
            {
                Strata = table.Variables,
                SeparateStrata = options.SeparateStrata,
                Models = result.Search is null ? options.Models : [.. models.Select(model => model.Formula)],
                Selection = result.Search is null ? options.Selection : null,
                Heterogeneity = options.Heterogeneity,
                StructuralZeros = options.StructuralZeros,
                Bootstrap = 0,
                Level = result.Level,
            });
            return fitted.IsRefused ? null : fitted.Value;
        }
    }
}
