using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Intervals;

/// <summary>Refits a log-linear model to its table completed with trial counts of unseen people.</summary>
/// <remarks>Positions are ln(1 + unseen), less the same for the estimate. The coefficients are nearly straight lines in them.</remarks>
internal sealed class ModelCurve(FittedModel model)
{
    /// <summary>The farthest that one refit moves. A longer way is walked in stages, so that each starts near its answer.</summary>
    private const double Stride = 2;

    /// <summary>How far the line from the estimate to the last refit is trusted, as a multiple of its length.</summary>
    private const double Reach = 3;

    private readonly PoissonSolver solver = new(model.Score.Table);
    private readonly double origin = Math.Log(1 + model.Score.Hidden);
    private double[] latest = model.Coefficients;
    private double position;

    public static LikelihoodCurve Create(FittedModel model)
    {
        var score = model.Score;
        return new(new ModelCurve(model).Complete, score.Table.Observed, score.Hidden, score.Deviance, score.LogHiddenError);
    }

    private CompletedFit? Complete(double unseen)
    {
        var target = Math.Log(1 + unseen) - origin;
        do
        {
            var from = Math.Abs(target) < Math.Abs(target - position) ? 0 : position;
            var next = Math.Clamp(target, from - Stride, from + Stride);
            var count = next == target ? unseen : Math.Exp(origin + next) - 1;
            var along = Math.Abs(next) < Reach * Math.Abs(position) ? next / position : 0;
            if ((Refit(along, count) ?? Refit(from == 0 ? 0 : 1, count)) is not { } coefficients)
            {
                return null;
            }

            latest = coefficients;
            position = next;
        }
        while (position != target);
        return new(solver.Deviance(model.Layout, unseen), solver.Hidden);
    }

    /// <param name="along">Where to start on the line from the estimate, at 0, to the last refit, at 1.</param>
    private double[]? Refit(double along, double unseen)
    {
        var coefficients = new double[latest.Length];
        Vectors.AddScaled(coefficients, 1 - along, model.Coefficients);
        Vectors.AddScaled(coefficients, along, latest);
        return solver.Maximise(model.Layout, coefficients, unseen) ? coefficients : null;
    }
}
