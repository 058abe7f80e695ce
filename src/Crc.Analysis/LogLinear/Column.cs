using Crc.Analysis.Tables;

namespace Crc.Analysis.LogLinear;

/// <summary>One column of a design matrix, and so one parameter.</summary>
internal abstract class Column
{
    /// <summary>The column times the counts: its sufficient statistic.</summary>
    public double Total { get; protected init; }
}

/// <summary>In each of its strata, the number of its terms whose lists are all in the cell's pattern.</summary>
internal sealed class TermColumn : Column
{
    /// <param name="terms">Several when they are tied.</param>
    /// <param name="strata">Those that share one level of each of the terms' variables.</param>
    public TermColumn(Term[] terms, int[] strata, double total)
    {
        Terms = terms;
        Strata = strata;
        Total = total;
    }

    public Term[] Terms { get; }

    public int[] Strata { get; }
}

/// <summary>A function of the number of lists in the cell, the same in every stratum and 0 in the unseen cell.</summary>
internal sealed class HeterogeneityColumn : Column
{
    private const double GammaShape = 3.5;

    private HeterogeneityColumn(Heterogeneity kind, CaptureTable table, Func<int, double> ofListCount)
    {
        Kind = kind;
        ByPattern = [.. Enumerable.Range(0, 1 << table.Lists.Count).Select(pattern => ofListCount(Bits.Count(pattern)))];
        Total = ByPattern.Select((value, mask) => value * table.Count(new(mask))).Sum();
    }

    public Heterogeneity Kind { get; }

    /// <summary>Chao's bound has a column for each number of lists from three up, which counts the cells with at least so many.</summary>
    public int? MinLists { get; private init; }

    public double[] ByPattern { get; }

    public static HeterogeneityColumn[] Create(Heterogeneity? heterogeneity, CaptureTable table) => heterogeneity switch
    {
        Heterogeneity.Poisson => [new(Heterogeneity.Poisson, table, lists => Math.Pow(2, lists) - 1)],
        Heterogeneity.Darroch => [new(Heterogeneity.Darroch, table, lists => lists * lists / 2.0)],
        Heterogeneity.Gamma => [new(Heterogeneity.Gamma, table, lists => Math.Log(GammaShape) - Math.Log(GammaShape + lists))],
        Heterogeneity.Chao => [.. ChaoColumns(table)],
        _ => [],
    };

    // With nobody on exactly m lists the parameter for m would be −∞, and Chao's bound drops a negative one.
    private static IEnumerable<HeterogeneityColumn> ChaoColumns(CaptureTable table) => Enumerable.Range(3, table.Lists.Count - 2)
        .Where(min => table.OnExactly(min) > 0)
        .Select(min => new HeterogeneityColumn(Heterogeneity.Chao, table, lists => Math.Max(0, lists - min + 1)) { MinLists = min });
}
