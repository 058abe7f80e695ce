using System.Text.Json.Serialization;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Selection;

internal sealed record ModelAverages(
    Estimate Aic, [property: JsonPropertyName("sic")] Estimate Bic, [property: JsonPropertyName("dic")] Estimate Draper, int Models);

/// <summary>
/// Averages of the estimates and of their deviance limits, with weights in proportion to exp(−criterion/2) (Hook and Regal 1997).
/// </summary>
internal static class ModelAveraging
{
    /// <summary>Models that together would move an average by less than this share of it are not refitted for their limits.</summary>
    private const double Negligible = 1e-6;

    private const int ModelsInBatch = 64;

    /// <param name="models">Each has an estimate.</param>
    public static ModelAverages Compute(ModelScore[] models, Confidence confidence, Workload work)
    {
        var aic = Weigh(SelectionMethod.Aic);
        var bic = Weigh(SelectionMethod.Bic);
        var draper = Weigh(SelectionMethod.Draper);
        double[] Weigh(SelectionMethod criterion) => WithoutNegligible(Weights(models, criterion), models, confidence);

        var limits = work.Map<int, Interval?>([.. Enumerable.Range(0, models.Length)], ModelsInBatch, () =>
        {
            var fitter = new ModelFitter(models[0].Table);
            return index => aic[index] + bic[index] + draper[index] > 0
                ? ModelCurve.Create(fitter.Recall(models[index])).DevianceInterval(confidence)
                : null;
        });
        return new(Average(models, limits, aic), Average(models, limits, bic), Average(models, limits, draper), models.Length);
    }

    private static double[] Weights(ModelScore[] models, SelectionMethod criterion)
    {
        var values = Array.ConvertAll(models, model => criterion.Evaluate(model));
        var best = values.Min();
        return Array.ConvertAll(values, value => Math.Exp((best - value) / 2));
    }

    /// <summary>A light model can still matter if its estimate is vast, so each is judged by its weight times its upper limit.</summary>
    private static double[] WithoutNegligible(double[] weights, ModelScore[] models, Confidence confidence)
    {
        var pulls = new double[models.Length];
        var order = new int[models.Length];
        var spare = 0.0;
        for (var index = 0; index < models.Length; index++)
        {
            var model = models[index];
            var upper = confidence.Wald(model.Table.Observed, model.Hidden, model.LogHiddenError).Upper;
            (pulls[index], order[index]) = (weights[index] * (upper ?? ModelScore.MaxHidden), index);
            spare += Negligible * weights[index] * model.Total;
        }

        Array.Sort(pulls, order);
        for (var rank = 0; rank < order.Length && (spare -= pulls[rank]) > 0; rank++)
        {
            weights[order[rank]] = 0;
        }

        return weights;
    }

    private static Estimate Average(ModelScore[] models, Interval?[] limits, double[] weights)
    {
        var total = 0.0;
        var lower = 0.0;
        var upper = (double?)0;
        for (var index = 0; index < models.Length; index++)
        {
            if (weights[index] > 0)
            {
                total += weights[index] * models[index].Total;
                lower += weights[index] * limits[index]!.Lower;
                upper += weights[index] * limits[index]!.Upper;
            }
        }

        return new Estimate(total, lower, upper).Times(1 / weights.Sum());
    }
}
