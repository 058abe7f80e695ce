namespace Crc.Analysis.LogLinear;

/// <summary>A model's score with the solution behind it, from which intervals and diagnostics are worked out.</summary>
/// <param name="Fitted">For every cell, the unseen ones included. Empty when the model has no estimate.</param>
internal sealed record FittedModel(ModelScore Score, ModelLayout Layout, double[] Coefficients, double[] Fitted)
{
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
}
