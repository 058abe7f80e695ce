using Crc.Analysis.Estimation;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Resampling;

/// <param name="Totals">One for each stratum.</param>
/// <param name="Model">Null when each stratum has its own.</param>
internal sealed record Replicate(double[] Totals, ModelFormula? Model)
{
    public double Total(double[] weights) => Vectors.Dot(weights, Totals);
}

/// <summary>Does to another table of the same shape what the analysis did to its own, without intervals. Threads may share it.</summary>
/// <param name="choosers">One for a joint model; else one for each stratum, null where it was too thin to estimate.</param>
internal sealed class Reestimation(AnalysisPlan plan, IReadOnlyList<Func<ModelTable, ModelFormula?>?> choosers)
{
    /// <summary>Each part keeps the model that it chose.</summary>
    public static Reestimation WithoutSelection(AnalysisPlan plan, Fitting fitting) =>
        Choosing(plan, fitting, choice => _ => choice.Selected!.Formula);

    public static Reestimation Choosing(AnalysisPlan plan, Fitting fitting, Func<ModelChoice, Func<ModelTable, ModelFormula?>> chooser) =>
        new(plan, [.. fitting.Choices.Select(choice => choice is null ? null : chooser(choice))]);

    /// <returns>Null when the table gives no estimate.</returns>
    public Replicate? Of(CaptureTable table)
    {
        if (!plan.FitsStrataSeparately)
        {
            return Of(new ModelTable(table, plan.Options.Heterogeneity, plan.Impossible), choosers[0]!);
        }

        var totals = new double[table.Strata.Count];
        for (var stratum = 0; stratum < totals.Length; stratum++)
        {
            var alone = SeparateStrata.Alone(plan, table, stratum);
            if ((choosers[stratum] is { } choose ? Of(alone, choose)?.Totals[0] : alone.Observed) is not { } total)
            {
                return null;
            }

            totals[stratum] = total;
        }

        return new(totals, null);
    }

    private Replicate? Of(ModelTable table, Func<ModelTable, ModelFormula?> choose)
    {
        if (plan.Models.PrefersChapman)
        {
            return new([PairEstimate.All(table.Source, plan.Confidence)[0].Chapman.Value], null);
        }

        if (choose(table) is not { } formula || new ModelFitter(table).Fit(formula) is not { Score.HasEstimate: true } model)
        {
            return null;
        }

        var totals = table.Source.Strata.Select((stratum, index) => stratum.Counts.Sum() + model.Fitted[index * table.Patterns]);
        return new([.. totals], formula);
    }
}
