using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;
using MathNet.Numerics;

namespace Crc.Analysis.Selection;

/// <summary>
/// Stepwise selection for tables with empty overlaps, where the chi-square test does not hold (Chan, Silverman and Vincent 2021). A pair
/// of lists enters when its overlap is far out in a tail of the Poisson distribution that the current model expects.
/// </summary>
internal static class SparseSelection
{
    public const double Threshold = 0.02;

    public static ModelChoice Run(ModelTable table, ModelFormula smallest, Workload work)
    {
        var fitter = new ModelFitter(table);
        var observed = Overlaps(table, table.Counts);
        var current = fitter.Fit(smallest);
        List<ModelScore> tried = [current.Score];
        List<Move> moves = [Move.Start(current.Score)];
        for (var isGrowing = current.Score.HasEstimate && table.Lists > 2; isGrowing;)
        {
            isGrowing = false;
            foreach (var (term, p, _) in Surprises(current, observed))
            {
                work.Cancellation.ThrowIfCancellationRequested();
                var larger = fitter.Fit(current.Score.Formula.With(term));
                tried.Add(larger.Score);
                if (larger.Score.HasEstimate)
                {
                    isGrowing = p < Threshold;
                    moves.Add(new(StepAction.Add, term, current.Score, larger.Score, p, isGrowing));
                    current = isGrowing ? larger : current;
                    break;
                }
            }
        }

        tried.Remove(current.Score);
        return new(
            SearchScope.Stepwise,
            current.Score.HasEstimate ? current.Score : null,
            [current.Score, .. SelectionMethod.Aic.Rank(tried)],
            moves);
    }

    /// <summary>The pairs that are not in the model, the least expected overlap first.</summary>
    private static List<Surprise> Surprises(FittedModel model, double[] observed)
    {
        var expected = Overlaps(model.Score.Table, model.Fitted);
        var surprises = new List<Surprise>();
        foreach (var pair in Bits.Pairs(model.Score.Table.Lists))
        {
            var count = observed[pair];
            var mean = expected[pair];
            if (!model.Score.Formula.Has(new(pair)) && mean > 0)
            {
                var atMost = SpecialFunctions.GammaUpperRegularized(count + 1, mean);
                var atLeast = count == 0 ? 1 : SpecialFunctions.GammaLowerRegularized(count, mean);
                surprises.Add(new(new(pair), Math.Min(atMost, atLeast), (count > 0 ? count * Math.Log(count / mean) : 0) - count + mean));
            }
        }

        surprises.Sort((left, right) => left.P != right.P ? left.P.CompareTo(right.P) : right.Distance.CompareTo(left.Distance));
        return surprises;
    }

    private static double[] Overlaps(ModelTable table, double[] cells)
    {
        var overlaps = new double[table.Patterns];
        for (var stratum = 0; stratum < table.Strata; stratum++)
        {
            Vectors.AddScaled(overlaps, 1, cells.AsSpan(stratum * table.Patterns));
        }

        Lattice.SumSupersets(overlaps);
        return overlaps;
    }

    /// <param name="Distance">Half the overlap's deviance. It orders tails that are too small for a double to tell apart.</param>
    private sealed record Surprise(Term Term, double P, double Distance);
}
