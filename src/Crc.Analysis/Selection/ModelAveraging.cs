using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Selection;

internal sealed record ModelAverages(Estimate Aic, Estimate Sic, Estimate Dic, int Models);

/// <summary>
/// Averages of the estimates and of their deviance limits, with weights in proportion to exp(−criterion/2) (Hook and Regal 1997).
/// </summary>
internal static class ModelAveraging
{
    /// <summary>Limits are not worked out for the lightest models, which together hold at most this share of the weight.</summary>
    private const double Negligible = 1e-6;

    private const int ModelsInBatch = 64;

    /// <param name="models">Each has an estimate.</param>
    public static ModelAverages Of(IReadOnlyList<ModelScore> models, Confidence confidence, Workload work)
    {
        double[][] weights =
            [Weights(models, SelectionMethod.Aic), Weights(models, SelectionMethod.Sic), Weights(models, SelectionMethod.Dic)];
        var least = Array.ConvertAll(weights, LeastThatCounts);
        var heavy = new List<ModelScore>();
        var positions = new List<int>();
        for (var index = 0; index < models.Count; index++)
        {
            if (weights[0][index] >= least[0] || weights[1][index] >= least[1] || weights[2][index] >= least[2])
            {
                heavy.Add(models[index]);
                positions.Add(index);
            }
        }

        var limits = work.Map<ModelScore, Interval>(heavy, ModelsInBatch, () =>
        {
            var fitter = new ModelFitter(models[0].Table);
            return model => ModelCurve.Of(fitter.Fit(model.Formula)).DevianceInterval(confidence);
        });

        Estimate Average(int criterion)
        {
            var (total, lower, upper, weight) = (0.0, 0.0, (double?)0, 0.0);
            for (var index = 0; index < heavy.Count; index++)
            {
                if (weights[criterion][positions[index]] is var share && share >= least[criterion])
                {
                    weight += share;
                    total += share * heavy[index].Total;
                    lower += share * limits[index].Lower;
                    upper += share * limits[index].Upper;
                }
            }

            return new Estimate(total, lower, upper).Times(1 / weight);
        }

        return new(Average(0), Average(1), Average(2), models.Count);
    }

    private static double[] Weights(IReadOnlyList<ModelScore> models, SelectionMethod criterion)
    {
        var weights = new double[models.Count];
        for (var index = 0; index < weights.Length; index++)
        {
            weights[index] = criterion.Of(models[index]);
        }

        var best = weights.Min();
        return Array.ConvertAll(weights, value => Math.Exp((best - value) / 2));
    }

    private static double LeastThatCounts(double[] weights)
    {
        double[] ascending = [.. weights];
        Array.Sort(ascending);
        var (index, spare) = (0, Negligible * weights.Sum());
        while ((spare -= ascending[index]) > 0)
        {
            index++;
        }

        return ascending[index];
    }
}
