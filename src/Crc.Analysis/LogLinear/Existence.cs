using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>
/// Decides, before any iteration, whether a model has a maximum-likelihood estimate (Fienberg and Rinaldo 2012). It has none if the
/// parameters can move in a direction that leaves every occupied cell as it is and lowers some empty cells without raising any.
/// </summary>
internal static class Existence
{
    /// <param name="included">1 for each cell that is fitted, else 0.</param>
    /// <param name="products">Working space.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static FitStatus Check(Design design, ModelTable table, double[] included, SymmetricMatrix products)
    {
        design.CrossProducts(table.Occupied, products);
        if (products.Factor())
        {
            return FitStatus.Ok;
        }

        var movements = MovementsOfEmptyCells(design, table, included, products);
        design.CrossProducts(included, products);
        if (!products.Factor())
        {
            return FitStatus.NotIdentified;
        }

        // Stiemke's lemma: no mixture of the movements is one-sided exactly when positive weights on the cells cancel them all.
        return Simplex.HasPositiveSolution(movements) ? FitStatus.Ok : FitStatus.NoMaximum;
    }

    /// <summary>For each direction that the occupied cells leave free, how it moves the empty ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<double[]> MovementsOfEmptyCells(Design design, ModelTable table, double[] included, SymmetricMatrix factored)
    {
        var predictors = new double[included.Length];
        var movements = new List<double[]>();
        for (var column = 0; column < design.Size; column++)
        {
            if (!factored.IsRedundant(column))
            {
                continue;
            }

            design.Predict(factored.NullVector(column), predictors);
            var empty = 0;
            for (var cell = 0; cell < included.Length; cell++)
            {
                if (included[cell] > table.Occupied[cell])
                {
                    predictors[empty++] = predictors[cell];
                }
            }

            movements.Add(predictors[..empty]);
        }

        return movements;
    }
}
