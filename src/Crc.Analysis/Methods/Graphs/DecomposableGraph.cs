using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods.Graphs;

/// <summary>
/// A graph of which lists depend on each other, without a chordless cycle. Its lists can be taken away one at a time so that each one's
/// remaining neighbours all depend on each other, and the chance of a pattern is then a product of each list given those neighbours.
/// </summary>
/// <param name="Factors">In the order that the lists were taken away.</param>
internal sealed record DecomposableGraph(DecomposableGraph.Factor[] Factors)
{
    /// <summary>8, 61, 822 and 18,154 of them for three to six lists, the complete graph included.</summary>
    public static List<DecomposableGraph> All(int lists)
    {
        int[] pairs = [.. Bits.Pairs(lists)];
        return [.. Enumerable.Range(0, 1 << pairs.Length).Select(edges => TryCreate(lists, pairs, edges)).OfType<DecomposableGraph>()];
    }

    /// <summary>The largest sets of lists that all depend on each other.</summary>
    public IEnumerable<int> Cliques() => Factors.Select(factor => factor.Family)
        .Where(family => !Array.Exists(Factors, other => other.Family != family && (other.Family & family) == family));

    /// <param name="edges">A bit for each of the pairs.</param>
    /// <returns>Null if the graph is not decomposable.</returns>
    private static DecomposableGraph? TryCreate(int lists, int[] pairs, int edges)
    {
        var reach = new int[lists];
        foreach (var pair in Bits.Members(edges).Select(edge => pairs[edge]))
        {
            reach[Bits.First(pair)] |= pair;
            reach[Bits.Last(pair)] |= pair;
        }

        var factors = new List<Factor>(lists);
        for (var (remaining, list) = ((1 << lists) - 1, 0); remaining != 0; list++)
        {
            if (list == lists)
            {
                return null;
            }

            var given = reach[list] & remaining & ~(1 << list);
            if ((remaining & (1 << list)) != 0 && IsComplete(given, reach))
            {
                factors.Add(new(given | (1 << list), given));
                remaining = remaining ^ (1 << list);
                list = -1;
            }
        }

        return new([.. factors]);
    }

    private static bool IsComplete(int lists, int[] reach)
    {
        var rest = lists;
        while (rest != 0 && (reach[Bits.First(rest)] & lists) == lists)
        {
            rest &= rest - 1;
        }

        return rest == 0;
    }

    /// <param name="Family">A list and those that it is given.</param>
    internal readonly record struct Factor(int Family, int Given);
}
