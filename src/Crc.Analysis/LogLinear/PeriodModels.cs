using Crc.Analysis.Tables;

namespace Crc.Analysis.LogLinear;

/// <summary>A model to fit, with the name by which the literature knows it, if any.</summary>
internal sealed record NamedModel(ModelFormula Formula, string? Label = null);

/// <summary>
/// Models for lists that repeat the same kinds of record, such as diagnosis and treatment, in successive periods. Each is the one before
/// with more constraints, as in the SAS paper on medical records (see docs/methods.md).
/// </summary>
internal static class PeriodModels
{
    /// <summary>Whether the names are a kind followed by a period's number, as D1, T1, D2, T2, with several kinds and periods.</summary>
    public static bool Suit(IReadOnlyList<string> lists) => Grid(lists) is { } grid && grid.DistinctBy(list => list.Kind).Count() > 1;

    public static Outcome<List<NamedModel>> Create(IReadOnlyList<string> lists)
    {
        if (Grid(lists) is not { } grid)
        {
            return new ModelRefusal.ListsAreNotPeriods(lists);
        }

        var pairs = Bits.Pairs(lists.Count)
            .Select(pair => new Pair(new(pair), grid[Bits.First(pair)], grid[Bits.Last(pair)]))
            .ToList();
        Term[] sameKind = [.. pairs.Where(pair => pair.First.Kind == pair.Second.Kind).Select(pair => pair.Term)];
        List<Term[]> steady =
        [
            .. grid.GroupBy(list => list.Kind, list => list.Term).Select(tie => tie.ToArray()),
            .. pairs.Where(pair => pair.First.Period == pair.Second.Period)
                .GroupBy(pair => pair.Kinds, pair => pair.Term)
                .Select(tie => tie.ToArray()),
        ];

        NamedModel Model(string label, IEnumerable<Term> terms, List<Term[]> ties) =>
            new(ModelFormula.Create(lists.Count, terms, ties.FindAll(tie => tie.Length > 1)), label);

        return new List<NamedModel>
        {
            Model("B1", pairs.Select(pair => pair.Term), []),
            Model("C1", pairs.Select(pair => pair.Term), steady),
            Model("C2", sameKind, steady),
            Model("C3", sameKind, [.. steady, sameKind]),
            Model("C4", [], steady),
        };
    }

    private static List<PeriodList>? Grid(IReadOnlyList<string> lists)
    {
        var grid = lists.Select((name, list) =>
        {
            var kind = name.TrimEnd("0123456789".ToCharArray());
            return new PeriodList(Term.FromList(list), kind, name[kind.Length..]);
        }).ToList();
        var periods = grid.Select(list => list.Period).Distinct().ToList();
        var isComplete = grid.DistinctBy(list => list.Kind).Count() * periods.Count == lists.Count;
        return isComplete && periods.Count > 1 && !periods.Contains("") ? grid : null;
    }

    private sealed record PeriodList(Term Term, string Kind, string Period);

    private sealed record Pair(Term Term, PeriodList First, PeriodList Second)
    {
        public (string, string) Kinds =>
            string.CompareOrdinal(First.Kind, Second.Kind) < 0 ? (First.Kind, Second.Kind) : (Second.Kind, First.Kind);
    }
}
