using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>The first phase of the simplex method, which is all that a question of feasibility needs.</summary>
internal static class Simplex
{
    private const double Tolerance = 1e-8;

    /// <summary>Whether Ay = 0 has a solution with every y above zero.</summary>
    /// <remarks>Scaled to y = 1 + u, that is Au = −A1 with u ≥ 0. One artificial variable a row starts it off.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool HasPositiveSolution(List<double[]> equations)
    {
        var unknowns = equations[0].Length;
        var tableau = new double[equations.Count + 1][];
        var basis = new int[equations.Count];
        var infeasibility = tableau[^1] = new double[unknowns + 1];
        for (var row = 0; row < equations.Count; row++)
        {
            var sum = equations[row].Sum();
            tableau[row] = new double[unknowns + 1];
            Vectors.AddScaled(tableau[row].AsSpan(0, unknowns), sum > 0 ? -1 : 1, equations[row]);
            tableau[row][unknowns] = Math.Abs(sum);
            Vectors.AddScaled(infeasibility, 1, tableau[row]);
            basis[row] = row - equations.Count;
        }

        var feasible = Tolerance * (1 + infeasibility[unknowns]);
        for (var pivots = 0; infeasibility[unknowns] > feasible; pivots++)
        {
            // The steepest column is quick but can cycle; Bland's rule, the first that improves, cannot.
            var column = Entering(infeasibility.AsSpan(0, unknowns), takeFirst: pivots > 10 * equations.Count);
            var row = column < 0 ? -1 : Leaving(tableau, basis, column);
            if (row < 0)
            {
                return false;
            }

            Pivot(tableau, row, column);
            basis[row] = column;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Entering(ReadOnlySpan<double> gains, bool takeFirst)
    {
        var best = -1;
        var bestGain = Tolerance;
        for (var column = 0; column < gains.Length && !(takeFirst && best >= 0); column++)
        {
            if (gains[column] > bestGain)
            {
                best = column;
                bestGain = gains[column];
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Leaving(double[][] tableau, int[] basis, int column)
    {
        var best = -1;
        var bestRatio = double.PositiveInfinity;
        for (var row = 0; row < basis.Length; row++)
        {
            if (tableau[row][column] <= Tolerance)
            {
                continue;
            }

            var ratio = tableau[row][^1] / tableau[row][column];
            if (ratio < bestRatio - Tolerance || (ratio < bestRatio + Tolerance && basis[row] < basis[best]))
            {
                best = row;
                bestRatio = ratio;
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Pivot(double[][] tableau, int pivotRow, int column)
    {
        var pivot = tableau[pivotRow];
        var scale = 1 / pivot[column];
        for (var index = 0; index < pivot.Length; index++)
        {
            pivot[index] *= scale;
        }

        foreach (var row in tableau)
        {
            if (row != pivot && row[column] != 0)
            {
                Vectors.AddScaled(row, -row[column], pivot);
            }
        }
    }
}
