using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>The part of a result that everyone reads: the answer, and how far to trust it.</summary>
internal static class SummaryBlocks
{
    public static IEnumerable<Block> Answer(EstimationResult result, string? scope)
    {
        var observed = result.Table.Observed;
        List<KeyFigure> figures = [new("People seen", Format.Count(observed), $"on {result.Table.Lists.Count} lists")];
        if (result.Headline is { Total: var total })
        {
            var ratio = $"{Format.Number(result.HiddenPerKnown(), 1)} for each one seen";
            figures.Add(new("People on no list", Format.Count(total.Value - observed), ratio));
            figures.Add(new("Estimated total", total.Count(), total.Range()));
        }

        if (result.Prevalence is { Overall.Corrected: { } corrected, Per: var per })
        {
            figures.Add(Prevalence(corrected, per));
        }

        var answer = Phrases.Answer(result.Headline, result.Level, scope);
        var isPartial = result.Warnings.Any(warning => warning.Kind == WarningKind.ThinStrata);
        var omission = isPartial ? " That omits the hidden people of strata too thin to estimate." : "";
        return [answer with { Text = answer.Text + omission }, new KeyFigures(figures)];
    }

    public static KeyFigure Prevalence(Estimate proportion, int per) =>
        new($"Prevalence per {Format.Count(per)}", Format.Figure(per * proportion.Value), proportion.Times(per).FigureRange());

    /// <summary>What was done, in sentences made from the result itself.</summary>
    public static IEnumerable<Block> Method(EstimationResult result)
    {
        List<string> sentences = [$"The lists are {Format.List(result.Table.Lists)}.", .. result.Notes];
        if (result.Table.Variables.Count > 0)
        {
            var fit = result.Search is null ? "each fitted by itself" : "fitted in one joint model";
            var strata = Crc.Analysis.OldFormat.Counted(result.Table.Strata.Count, "stratum", "strata");
            sentences.Add($"People are divided by {Format.List(result.Table.Variables)} into {strata}, {fit}.");
        }

        if (result.Headline is { } headline)
        {
            sentences.Add($"The estimate is from {headline.Method}.");
        }

        if (result is { Search.Selected: { Total: not null } model, Table.Lists.Count: > 2 })
        {
            var subject = result.Posteriors.Any(posterior => posterior.Method.AsEstimationMethod() == result.Basis)
                ? "The classical log-linear model"
                : "That model";
            sentences.Add($"{subject} is {model.Name()}, with deviance {Format.Number(model.Deviance, 3)} on {model.Df} df.");
            sentences.Add($"It gives {Format.Count(model.Total)}, with the deviance interval {model.DevianceInterval.Range()}, "
                + $"the Wald interval {model.WaldInterval.Range()} and the profile interval {model.ProfileInterval.Range()}.");
        }

        return [new Paragraph(string.Join(' ', sentences.Concat(ReplicateBlocks.Sentences(result))))];
    }
}
