using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Sensitivity;

/// <summary>
/// Estimates again with each list left out and each pair merged. Named and forced terms cannot follow a list that is gone, so every
/// row, the unchanged one included, starts from a plain search on the pooled table.
/// </summary>
internal sealed class ListSensitivity(FittingPlan plan)
{
    /// <summary>With more lists, a search for every change would take minutes, so each keeps the terms chosen for all lists.</summary>
    public const int MaxListsSearchedAfresh = 6;

    private readonly CaptureTable pooled = plan.Table.Pooled();
    private readonly SelectionMethod method = plan.Models.Search.Method ?? SelectionMethod.Aic;

    /// <returns>Nothing if there are structural zeros: they cannot follow a change either, and ignoring them would mislead.</returns>
    public IReadOnlyList<SensitivityResult> Run(Workload work)
    {
        var lists = pooled.Lists.Count;
        if (lists < 3 || plan.Impossible.Count > 0)
        {
            return [];
        }

        var (unchanged, chosen) = Fit(ListChange.None, default, pooled, ModelSearch.By(method, pooled), work.Part(0, 0.3));
        var alone = work.Silent() with { OneThread = true };
        CapturePattern[] changes = [.. Enumerable.Range(0, lists).Select(CapturePattern.Only), .. CapturePattern.Pairs(lists)];
        var rows = work.Part(0.3, 1)
            .Map<CapturePattern, SensitivityResult>(changes, batchSize: 1, () => changed => Change(changed, chosen, alone));
        return [unchanged, .. rows];
    }

    /// <summary>A term of a list that is left out goes; a term of either merged list becomes the merged list's.</summary>
    private static ModelFormula CarryOver(ModelFormula? chosen, List<PooledList> lists)
    {
        var kept = lists.Sum(list => list.Mask);
        var terms = (chosen?.AllTerms() ?? [])
            .Where(term => (term.Lists & ~kept) == 0)
            .Select(term => new Term(PooledList.Repattern(term.Lists, lists)))
            .Where(term => term.Order < lists.Count);
        return ModelFormula.Create(lists.Count, terms, []);
    }

    /// <param name="changed">One list to leave out, or two to merge.</param>
    private SensitivityResult Change(CapturePattern changed, ModelFormula? chosen, Workload work)
    {
        var names = pooled.ListsIn(changed);
        var (change, lists) = names.Count == 1
            ? (ListChange.LeftOut, new ListPlan([], names))
            : (ListChange.Merged, new ListPlan([new(UnusedName(string.Join('/', names)), names)], []));
        var table = lists.Apply(pooled).Value;
        if (table.Observed == 0)
        {
            return new(change, names, 0, null, null);
        }

        var search = pooled.Lists.Count <= MaxListsSearchedAfresh
            ? ModelSearch.By(method, table)
            : ModelSearch.Among([CarryOver(chosen, lists.Resolve(pooled.Lists).Value)], criterion: null);
        return Fit(change, changed, table, search, work).Row;
    }

    private (SensitivityResult Row, ModelFormula? Chosen) Fit(
        ListChange change, CapturePattern changed, CaptureTable table, ModelSearch search, Workload work)
    {
        var row = new SensitivityResult(change, pooled.ListsIn(changed), table.Observed, null, null);
        var models = new ModelTable(table, table.Lists.Count > 2 ? plan.Assumptions.Heterogeneity : null);
        if (search.Run(models, work).Selected is not { Formula: var formula } selected)
        {
            return (row, null);
        }

        var profile = ModelCurve.Create(new ModelFitter(models).Fit(formula)).ProfileInterval(plan.Confidence);
        return (row with { Formula = new FormulaWriter(table).Write(formula), Total = Estimate.Around(selected.Total, profile) }, formula);
    }

    private string UnusedName(string name) => pooled.Lists.Contains(name) ? UnusedName(name + "'") : name;
}
