using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Fitting;

/// <summary>Adds to a search what a reader needs and a resampling does not: names, intervals and averages.</summary>
internal sealed class SearchReport(FittingPlan plan, ModelChoice choice, AveragingOptions averaging)
{
    /// <summary>So many leading models get likelihood intervals: enough for all 113 of four lists.</summary>
    public const int Leading = 120;

    /// <summary>Fewer do when the table is so large that each refit is slow.</summary>
    private const int LeadingInLargeTable = 20;

    private const int LargeTable = 256;

    private readonly ModelTable table = choice.Models[0].Table;

    public SearchResult Build(Workload work)
    {
        var models = work.Silent().Map<ModelScore, ModelResult>(choice.Models, batchSize: 1024, () =>
        {
            var writer = new FormulaWriter(table.Source);
            return score => ModelResult.FromScore(score, writer, plan.Confidence);
        });
        foreach (var (index, given) in plan.Models.Given.Index())
        {
            models[index] = models[index] with { Label = given.Label };
        }

        var isVariant = choice.Variants.Contains(choice.Models[0]);
        models[0] = models[0] with { HasCommonDependence = isVariant };
        AddLikelihoodIntervals(models, work.Part(0, 0.3));
        var method = plan.Models.Search.Method;
        var selected = choice.Selected is { } score ? models[IndexOf(score)] : method is null ? models[0] : null;
        var names = new FormulaWriter(table.Source);
        SelectionStep Step(Move move) => new(
            move.Action,
            move.Action == StepAction.Start ? null : names.Name(move.Term),
            move.Statistic,
            move.DegreesOfFreedom,
            move.P,
            move.Taken,
            models[IndexOf(move.To)]);

        var searched = models.Length - (isVariant ? 1 : 0);
        return new(method, choice.Scope, selected, searched, models, [.. choice.Moves.Select(Step)], Averages(work.Part(0.3, 1)));
    }

    private void AddLikelihoodIntervals(ModelResult[] models, Workload work)
    {
        var leading = Math.Max(plan.Models.Given.Count, table.Counts.Length > LargeTable ? LeadingInLargeTable : Leading);
        int[] shown = [.. Enumerable.Range(0, Math.Min(leading, models.Length)).Union(choice.Moves.Select(move => IndexOf(move.To)))];
        var completed = work.Map<int, ModelResult>(shown, batchSize: 8, () =>
        {
            var fitter = new ModelFitter(table);
            return index => models[index].WithLikelihoodIntervals(fitter.Fit(choice.Models[index].Formula), plan.Confidence);
        });
        foreach (var (index, model) in shown.Zip(completed))
        {
            models[index] = model;
        }
    }

    /// <summary>The models that a stepwise search happens to pass are no fair set to average over.</summary>
    private ModelAverages? Averages(Workload work)
    {
        var eligible = choice.Models
            .Where(model => model.HasEstimate && !choice.Variants.Contains(model))
            .Where(model => !(averaging.WithoutSaturated && model.DegreesOfFreedom == 0))
            .Where(model => !(averaging.WithoutPoorFits && model.P < ModelScore.PoorFit))
            .ToArray();
        return choice.Scope == SearchScope.Stepwise || eligible.Length == 0 || choice.Models.Count < 2
            ? null
            : ModelAveraging.Compute(eligible, plan.Confidence, work);
    }

    private int IndexOf(ModelScore score) => choice.Models.Index().First(entry => ReferenceEquals(entry.Item, score)).Index;
}
