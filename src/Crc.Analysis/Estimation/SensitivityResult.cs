using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

internal enum ListChange
{
    None,
    LeftOut,
    Merged,
}

/// <summary>The estimate when the lists are changed and the model is chosen afresh. If the method holds, it should not move far.</summary>
/// <param name="Lists">Those left out or merged.</param>
internal sealed record SensitivityResult(ListChange Change, IReadOnlyList<string> Lists, long Observed, string? Formula, Estimate? Total)
{
    /// <summary>With more lists than this, searching all models for every change would take minutes, so the search is stepwise.</summary>
    private const int MostListsSearchedInFull = 5;

    /// <summary>
    /// Named and forced terms cannot follow a list that is gone, so every row, the unchanged one included, is a plain search on the
    /// pooled table. Structural zeros cannot follow either, and ignoring them would mislead, so with any there are no rows.
    /// </summary>
    public static IReadOnlyList<SensitivityResult> All(AnalysisPlan plan, Workload work)
    {
        var table = plan.Table.Pooled();
        if (table.Lists.Count < 3 || plan.Impossible.Count > 0)
        {
            return [];
        }

        List<(ListChange Change, IReadOnlyList<string> Lists)> changes =
        [
            (ListChange.None, []),
            .. table.Lists.Select(list => (ListChange.LeftOut, (IReadOnlyList<string>)[list])),
            .. Bits.Pairs(table.Lists.Count).Select(pair => (ListChange.Merged, table.ListsIn(pair))),
        ];
        var alone = work.Silent() with { OneThread = true };
        return work.Map<(ListChange Change, IReadOnlyList<string> Lists), SensitivityResult>(
            changes, batchSize: 1, () => change => Of(plan, table, change.Change, change.Lists, alone));
    }

    private static SensitivityResult Of(AnalysisPlan plan, CaptureTable pooled, ListChange change, IReadOnlyList<string> lists, Workload work)
    {
        var changed = change == ListChange.Merged ? new ListPlan([new(UnusedName(string.Join('/', lists), pooled), lists)], []) : new([], lists);
        var table = changed.Apply(pooled).Value;
        var result = new SensitivityResult(change, lists, table.Observed, null, null);
        if (table.Observed == 0)
        {
            return result;
        }

        var method = plan.Models.Search.Method ?? SelectionMethod.Aic;
        var search = table.Lists.Count > MostListsSearchedInFull ? ModelSearch.Stepwise(method, table) : ModelSearch.By(method, table);
        var models = new ModelTable(table, table.Lists.Count > 2 ? plan.Options.Heterogeneity : null);
        if (search.Run(models, work).Selected is not { } selected)
        {
            return result;
        }

        var interval = ModelCurve.Of(new ModelFitter(models).Fit(selected.Formula)).ProfileInterval(plan.Confidence);
        return result with { Formula = new FormulaWriter(table).Write(selected.Formula), Total = Headlines.Around(selected.Total, interval) };
    }

    private static string UnusedName(string name, CaptureTable table) => table.Lists.Contains(name) ? UnusedName(name + "'", table) : name;
}
