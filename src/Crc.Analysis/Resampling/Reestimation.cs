using Crc.Analysis.Fitting;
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
internal sealed class Reestimation(FittingPlan plan, IReadOnlyList<Func<ModelTable, ModelFormula?>?> choosers)
{
    /// <summary>Each part keeps the model that it chose.</summary>
    public static Reestimation WithoutSelection(FittingPlan plan, ClassicalFit fit) =>
        WithSelection(plan, fit, choice => _ => choice.Selected!.Formula);

    /// <summary>Each part chooses its model again.</summary>
    public static Reestimation WithSelection(
        FittingPlan plan, ClassicalFit fit, Func<ModelChoice, Func<ModelTable, ModelFormula?>> chooser) =>
        new(plan, [.. fit.Choices.Select(choice => choice is null ? null : chooser(choice))]);

    /// <returns>Null when the table gives no estimate.</returns>
    public Replicate? Run(CaptureTable table)
    {
        if (!plan.FitsStrataSeparately)
        {
            return Run(new ModelTable(table, plan.Assumptions.Heterogeneity, plan.Impossible), choosers[0]!);
        }

        var totals = new double[table.Strata.Count];
        for (var stratum = 0; stratum < totals.Length; stratum++)
        {
            var alone = SeparateStrata.Isolate(plan, table, stratum);
            if ((choosers[stratum] is { } choose ? Run(alone, choose)?.Totals[0] : alone.Observed) is not { } total)
            {
                return null;
            }

            totals[stratum] = total;
        }

        return new(totals, null);
    }

    private Replicate? Run(ModelTable table, Func<ModelTable, ModelFormula?> choose)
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
