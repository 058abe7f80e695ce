using System.Runtime.CompilerServices;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods.Graphs;

/// <summary>The posterior of the total, averaged over every decomposable graph (Madigan and York 1997). Nothing in it is random.</summary>
internal static class GraphAveraging
{
    /// <summary>Unless a bound is given, the total may be this many times the people seen.</summary>
    public const int DefaultBound = 100;

    private const int MaxNamed = 8;
    private const double MinNamed = 0.001;

    /// <summary>The posterior leans on its bound when halving the room for hidden people moves the upper limit by this share.</summary>
    private const double Leaning = 0.05;

    /// <summary>A term that is this far below the largest, in logarithms, is lost in a sum of doubles.</summary>
    private const double Negligible = 40;

    /// <param name="maxTotal">Above the number seen.</param>
    public static GraphAveragingResult Compute(CaptureTable table, double? maxTotal, Confidence confidence, Workload work)
    {
        var observed = table.Observed;
        var graphs = DecomposableGraph.All(table.Lists.Count);
        var likelihood = new GraphLikelihood(table, graphs);
        var maxHidden = (maxTotal ?? (double)DefaultBound * observed) - observed;
        var grid = GridOf(likelihood, graphs.Count, maxHidden, work);
        double Quantile(double share) => observed + grid.Quantile(share);

        var total = new Estimate(Quantile(0.5), Quantile(confidence.Tail), Quantile(1 - confidence.Tail));
        var leans = Quantile((1 - confidence.Tail) * grid.ShareBelow(maxHidden / 2)) < (1 - Leaning) * total.Upper;
        ModelShare Describe(DecomposableGraph graph, double probability) => new(
            new FormulaWriter(table).Write(FormulaOf(graph)),
            probability,
            observed + GridOf(new GraphLikelihood(table, [graph]), graphs: 1, maxHidden, work).Quantile(0.5));

        var leading = graphs.Zip(Probabilities(likelihood, graphs.Count, grid))
            .Where(graph => graph.Second >= MinNamed)
            .OrderByDescending(graph => graph.Second)
            .Take(MaxNamed)
            .Select(graph => Describe(graph.First, graph.Second));
        var shape = Histogram.FromDistribution(Quantile, people => grid.ShareBelow(people - observed), confidence);
        return new(total, shape, graphs.Count, [.. leading], observed + maxHidden, leans);
    }

    private static ModelFormula FormulaOf(DecomposableGraph graph) =>
        ModelFormula.Create(graph.Factors.Length, graph.Cliques().Select(clique => new Term(clique)), []).Hierarchical();

    private static HiddenGrid GridOf(GraphLikelihood likelihood, int graphs, double maxHidden, Workload work)
    {
        Func<double, double> NewDensity()
        {
            var logarithms = new double[graphs];
            return hidden =>
            {
                likelihood.At(hidden, logarithms);
                return LogOfSum(logarithms);
            };
        }

        return HiddenGrid.Create(maxHidden, NewDensity, work.Silent());
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LogOfSum(double[] logarithms)
    {
        var highest = logarithms.Max();
        var sum = 0.0;
        foreach (var logarithm in logarithms)
        {
            sum += logarithm > highest - Negligible ? Math.Exp(logarithm - highest) : 0;
        }

        return highest + Math.Log(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Probabilities(GraphLikelihood likelihood, int graphs, HiddenGrid grid)
    {
        var probabilities = new double[graphs];
        var logarithms = new double[graphs];
        foreach (var (index, hidden) in grid.Points.Index())
        {
            likelihood.At(hidden, logarithms);
            var offset = Math.Log(grid.Width(index)) - grid.LogSum;
            for (var graph = 0; graph < graphs; graph++)
            {
                probabilities[graph] += logarithms[graph] + offset > -Negligible ? Math.Exp(logarithms[graph] + offset) : 0;
            }
        }

        return probabilities;
    }
}
