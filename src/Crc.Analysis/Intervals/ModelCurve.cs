using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Intervals;

/// <summary>Refits a log-linear model to its table completed with trial counts of unseen people.</summary>
internal sealed class ModelCurve
{
    /// <summary>
    /// The farthest that one refit moves ln(1 + unseen). A longer way is walked in stages, so each starts near its answer.
    /// </summary>
    private const double Stride = 2;

    private readonly FittedModel model;
    private readonly PoissonSolver solver;
    private double[] coefficients;
    private double position;

    private ModelCurve(FittedModel model)
    {
        this.model = model;
        solver = new(model.Score.Table);
        (coefficients, position) = (model.Coefficients, Math.Log(1 + model.Score.Hidden));
    }

    public static LikelihoodCurve Of(FittedModel model)
    {
        var score = model.Score;
        return new(new ModelCurve(model).Complete, score.Table.Observed, score.Hidden, score.Deviance, score.LogHiddenError);
    }

    private CompletedFit? Complete(double unseen)
    {
        var (target, origin) = (Math.Log(1 + unseen), Math.Log(1 + model.Score.Hidden));
        if (Math.Abs(target - origin) < Math.Abs(target - position))
        {
            (coefficients, position) = (model.Coefficients, origin);
        }

        do
        {
            var next = Math.Clamp(target, position - Stride, position + Stride);
            var trial = coefficients.AsSpan().ToArray();
            if (!solver.Maximise(model.Layout, trial, next == target ? unseen : Math.Exp(next) - 1))
            {
                return null;
            }

            (coefficients, position) = (trial, next);
        }
        while (position != target);
        return new(solver.Deviance(model.Layout, unseen), solver.Hidden);
    }
}
