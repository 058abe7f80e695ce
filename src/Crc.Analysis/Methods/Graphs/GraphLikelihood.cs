using System.Runtime.CompilerServices;
using Crc.Analysis.Tables;
using MathNet.Numerics;

namespace Crc.Analysis.Methods.Graphs;

/// <summary>
/// The joint posterior of a graph and the hidden number, up to a constant (Madigan and York 1997). The prior is 1/N for the total, the
/// same for every graph, and hyper-Dirichlet with 2^−k in each cell.
/// </summary>
internal sealed class GraphLikelihood
{
    private readonly IReadOnlyList<DecomposableGraph> graphs;
    private readonly long observed;

    // By set of lists. Of a margin's cells only the one with no list holds the hidden people, so the rest are summed once.
    private readonly double[] fixedParts;
    private readonly double[] absentCells;

    public GraphLikelihood(CaptureTable table, IReadOnlyList<DecomposableGraph> graphs)
    {
        var patterns = 1 << table.Lists.Count;
        this.graphs = graphs;
        observed = table.Observed;
        fixedParts = new double[patterns];
        absentCells = new double[patterns];
        for (var lists = 0; lists < patterns; lists++)
        {
            var margin = new double[patterns];
            var prior = 1.0 / (1 << Bits.Count(lists));
            for (var pattern = 1; pattern < patterns; pattern++)
            {
                margin[pattern & lists] += table.Count(new(pattern));
            }

            absentCells[lists] = prior + margin[0];
            fixedParts[lists] = margin.Skip(1).Sum(count => SpecialFunctions.GammaLn(prior + count) - SpecialFunctions.GammaLn(prior))
                - SpecialFunctions.GammaLn(prior);
        }
    }

    /// <summary>Fills in the logarithm for each graph.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void At(double hidden, Span<double> logarithms)
    {
        Span<double> margins = stackalloc double[fixedParts.Length];
        for (var lists = 0; lists < margins.Length; lists++)
        {
            margins[lists] = fixedParts[lists] + SpecialFunctions.GammaLn(absentCells[lists] + hidden);
        }

        // N!/hidden! ways to choose who is seen, times the prior 1/N.
        var common = SpecialFunctions.GammaLn(observed + hidden) - SpecialFunctions.GammaLn(hidden + 1);
        for (var graph = 0; graph < logarithms.Length; graph++)
        {
            var sum = common;
            foreach (var (family, given) in graphs[graph].Factors)
            {
                sum += margins[family] - margins[given];
            }

            logarithms[graph] = sum;
        }
    }
}
