namespace Crc.Analysis.LogLinear;

/// <summary>A model's score with the solution behind it, from which intervals and diagnostics are worked out.</summary>
/// <param name="Fitted">For every cell, the unseen ones included. Empty when the model has no estimate.</param>
internal sealed record FittedModel(ModelScore Score, ModelLayout Layout, double[] Coefficients, double[] Fitted)
{
    public double HiddenIn(int stratum) => Fitted[stratum * Score.Table.Patterns];

    /// <summary>The factored Fisher information, whose inverse is the covariance of the coefficients.</summary>
    public SymmetricMatrix Information()
    {
        var weights = new double[Fitted.Length];
        Vectors.Multiply(Fitted, Layout.Included, weights);
        var information = new SymmetricMatrix();
        Layout.Design.CrossProducts(weights, information);
        information.Factor(tolerance: 0);
        return information;
    }

    /// <summary>A weighted sum of the strata's unseen cells, with the standard error of its logarithm by the delta method.</summary>
    public (double Hidden, double LogError) HiddenSum(ReadOnlySpan<double> weights, SymmetricMatrix information)
    {
        var gradient = new double[Coefficients.Length];
        var hidden = 0.0;
        for (var stratum = 0; stratum < weights.Length; stratum++)
        {
            hidden += weights[stratum] * HiddenIn(stratum);
            Layout.Design.AddUnseenRow(stratum, weights[stratum] * HiddenIn(stratum), gradient);
        }

        return (hidden, hidden > 0 ? Math.Sqrt(information.InverseForm(gradient)) / hidden : 0);
    }
}
