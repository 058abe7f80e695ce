using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>Maximises a Poisson likelihood by Newton's method with step halving. It reuses its buffers, so it serves one thread.</summary>
/// <remarks>
/// It can also fit the table completed with a given number of unseen people. With strata only their sum is given, so the unseen cells
/// enter the likelihood as one cell, and the fit finds the best split.
/// </remarks>
internal sealed class PoissonSolver(ModelTable table)
{
    private const int MaxIterations = 200;
    private const int MaxHalvings = 50;

    /// <summary>Twice the gain that the next step promises. Convergence is quadratic, so that last step leaves about its square.</summary>
    private const double Converged = 1e-7;

    /// <summary>A deviance below this is rounding error.</summary>
    private const double ExactFit = 1e-9;

    private readonly double[] predictors = new double[table.Counts.Length];
    private readonly double[] fitted = new double[table.Counts.Length];
    private readonly double[] weights = new double[table.Counts.Length];
    private readonly double[] logCounts = Array.ConvertAll(table.Counts, count => count > 0 ? Math.Log(count) : 0);

    /// <summary>After a fit: the information at the last step but one, factored.</summary>
    public SymmetricMatrix Information { get; } = new();

    public ReadOnlySpan<double> Fitted => fitted;

    /// <summary>The sum of the fitted unseen cells.</summary>
    public double Hidden { get; private set; }

    /// <summary>Starting values: one step of weighted least squares from another model's fitted values, else from the counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Start(ModelLayout layout, ReadOnlySpan<double> near)
    {
        for (var cell = 0; cell < weights.Length; cell++)
        {
            var count = table.Counts[cell];
            var guess = !near.IsEmpty && near[cell] > count / 2 ? near[cell] : count + 0.1;
            weights[cell] = layout.Included[cell] * guess;
            predictors[cell] = weights[cell] == 0 ? 0 : (guess * Math.Log(guess)) + count - guess;
        }

        var coefficients = new double[layout.Design.Size];
        layout.Design.Totals(predictors, coefficients);
        layout.Design.CrossProducts(weights, Information);
        Information.Factor();
        Information.Solve(coefficients);
        return coefficients;
    }

    /// <summary>Moves the coefficients to the maximum.</summary>
    /// <param name="unseen">The count that completes the table; null fits the observable cells alone.</param>
    /// <returns>Whether it got there.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Maximise(ModelLayout layout, Span<double> coefficients, double? unseen = null)
    {
        Span<double> score = stackalloc double[coefficients.Length];
        Span<double> step = stackalloc double[coefficients.Length];
        var likelihood = Evaluate(layout, coefficients, unseen);
        for (var iteration = 0; iteration < MaxIterations && double.IsFinite(likelihood); iteration++)
        {
            if (!Differentiate(layout, unseen, score))
            {
                return false;
            }

            score.CopyTo(step);
            Information.Solve(step);
            likelihood = Climb(layout, coefficients, step, unseen, likelihood);
            if (Vectors.Dot(score, step) < Converged)
            {
                return double.IsFinite(likelihood);
            }
        }

        return false;
    }

    /// <summary>Brings <see cref="Information"/> up to the fitted values, as standard errors need.</summary>
    public bool UpdateInformation(ModelLayout layout)
    {
        Vectors.Multiply(fitted, layout.Included, weights);
        layout.Design.CrossProducts(weights, Information);
        return Information.Factor(tolerance: 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Deviance(ModelLayout layout, double? unseen = null)
    {
        var half = unseen is { } count ? (count > 0 ? count * Math.Log(count / Hidden) : 0) - (count - Hidden) : 0;
        for (var cell = 0; cell < fitted.Length; cell++)
        {
            if (layout.Included[cell] > 0)
            {
                half += (table.Counts[cell] * (logCounts[cell] - predictors[cell])) - (table.Counts[cell] - fitted[cell]);
            }
        }

        return half < ExactFit ? 0 : 2 * half;
    }

    /// <returns>The log-likelihood after as much of the step as does not lower it; NaN if none does.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Climb(ModelLayout layout, Span<double> coefficients, ReadOnlySpan<double> step, double? unseen, double likelihood)
    {
        Span<double> trial = stackalloc double[coefficients.Length];
        var noWorse = likelihood - (1e-12 * (Math.Abs(likelihood) + table.Observed + (unseen ?? 0)));
        var length = 1.0;
        for (var halvings = 0; halvings < MaxHalvings; halvings++, length /= 2)
        {
            coefficients.CopyTo(trial);
            Vectors.AddScaled(trial, length, step);
            if (Evaluate(layout, trial, unseen) is var reached && reached >= noWorse)
            {
                trial.CopyTo(coefficients);
                return reached;
            }
        }

        return double.NaN;
    }

    /// <returns>The log-likelihood, up to a constant.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Evaluate(ModelLayout layout, ReadOnlySpan<double> coefficients, double? unseen)
    {
        layout.Design.Predict(coefficients, predictors);
        var counts = table.Counts;
        var included = layout.Included;
        var predicted = layout.Predicted;
        var likelihood = 0.0;
        var hidden = 0.0;
        for (var cell = 0; cell < fitted.Length; cell++)
        {
            fitted[cell] = predicted[cell] > 0 ? Math.Exp(predictors[cell]) : 0;
            if (included[cell] > 0)
            {
                likelihood += (counts[cell] * predictors[cell]) - fitted[cell];
            }
            else
            {
                hidden += fitted[cell];
            }
        }

        Hidden = hidden;
        return unseen is { } count ? likelihood + (count * Math.Log(hidden)) - hidden : likelihood;
    }

    /// <summary>Works out the score and the factored information.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Differentiate(ModelLayout layout, double? unseen, Span<double> score)
    {
        var design = layout.Design;
        Vectors.Multiply(fitted, unseen is null ? layout.Included : layout.Predicted, weights);
        design.CrossProducts(weights, Information);
        for (var column = 0; column < score.Length; column++)
        {
            // Against the intercept, X'WX holds the fitted totals.
            score[column] = design.Columns[column].Total - Information.Row(column)[0];
        }

        if (unseen is { } count)
        {
            for (var stratum = 0; stratum < design.Strata; stratum++)
            {
                design.AddUnseenRow(stratum, count * fitted[stratum * design.Patterns] / Hidden, score);
            }

            if (design.Strata > 1 && TryInformationOfFreeSplit(design, count))
            {
                return true;
            }
        }

        return Information.Factor(tolerance: 0);
    }

    /// <summary>
    /// Takes away the information that is missing because the split over strata is not observed (Louis 1982). Far from the maximum too
    /// little may be left; the complete information, which gives an EM step, is then put back.
    /// </summary>
    private bool TryInformationOfFreeSplit(Design design, double unseen)
    {
        Span<double> meanRow = stackalloc double[design.Size];
        for (var stratum = 0; stratum < design.Strata; stratum++)
        {
            var share = fitted[stratum * design.Patterns] / Hidden;
            weights[stratum * design.Patterns] -= unseen * share;
            design.AddUnseenRow(stratum, share, meanRow);
        }

        design.CrossProducts(weights, Information);
        for (var row = 0; row < design.Size; row++)
        {
            Vectors.AddScaled(Information.Row(row), unseen * meanRow[row], meanRow);
        }

        if (Information.Factor(tolerance: 0))
        {
            return true;
        }

        design.CrossProducts(fitted, Information);
        return false;
    }
}
