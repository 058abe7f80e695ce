using Crc.Analysis;
using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Methods;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>The part of a result that everyone reads: the answer, and how it was reached.</summary>
internal static class SummaryBlocks
{
    private static readonly GlossaryTerm[] FitTerms =
    [
        GlossaryTerm.Model, GlossaryTerm.Deviance, GlossaryTerm.DegreesOfFreedom, GlossaryTerm.WaldInterval,
        GlossaryTerm.LikelihoodIntervals,
    ];

    public static IEnumerable<Block> Answer(EstimationResult result, Paragraph answer)
    {
        var isPartial = result.Warnings.Any(warning => warning.Kind == WarningKind.ThinStrata);
        var omission = isPartial ? T("That omits the hidden people of strata too thin to estimate.") : null;
        yield return answer with { Text = Sentences(answer.Text, omission) };
        var figures = new KeyFigures([.. ListKeyFigures(result)]) { Terms = result.Prevalence is null ? [] : [GlossaryTerm.Prevalence] };
        yield return RangeBlocks.AddKeyFigure(figures, result.Plausible);
        foreach (var block in result.Ranges().Explain())
        {
            yield return block;
        }
    }

    /// <summary>What was done, in sentences made from the result itself.</summary>
    /// <param name="method">Null if there is no estimate.</param>
    public static Paragraph Method(EstimationResult result, string? method)
    {
        var model = result is { Search.Selected: { Total: not null } selected, Table.Lists.Count: > 2 } ? selected : null;
        var fit = model is null ? null : DescribeModel(model, isBeside: result.Headline.GetIntervalKind() == IntervalKind.Credible);
        return new(Sentences(DescribeTable(result, result.Notes), DescribeStrata(result), method, fit, DescribeRandomness(result)))
        {
            Terms = [.. ListTerms(result), .. model is null ? [] : FitTerms],
        };
    }

    /// <summary>
    /// The same without the model's figures. It also leaves out the note that counts records, which may be few, and the rules for
    /// structural zeros, which say that nobody is on some lists together.
    /// </summary>
    public static Paragraph ProtectedMethod(EstimationResult result, string? method)
    {
        var notes = result.Notes.Where(note => note is not (TableNote.Unplaced or ModelNote.StructuralZeros));
        var zeros = result.Notes.Any(note => note is ModelNote.StructuralZeros)
            ? T("Some combinations of lists were declared impossible, and left out of the fit.")
            : null;
        return new(Sentences(DescribeTable(result, notes), method, DescribeRandomness(result), zeros, NotePooledModels(result)))
        {
            Terms = [.. ListTerms(result)],
        };
    }

    private static IEnumerable<KeyFigure> ListKeyFigures(EstimationResult result)
    {
        var observed = result.Table.Observed;
        yield return new(T("People seen"), Format.Count(observed), T($"on {result.Table.Lists.Count} lists"));
        if (result.Total is { } total)
        {
            var ratio = T($"{Format.Number(result.HiddenPerKnown(), 1)} for each one seen");
            yield return new(T("People on no list"), Format.Count(total.Value - observed), ratio);
            yield return Phrases.Total(total);
        }

        if (result.Prevalence is { Overall.Corrected: { } corrected, Per: var per })
        {
            yield return Phrases.Prevalence(corrected, per);
        }
    }

    private static IEnumerable<GlossaryTerm> ListTerms(EstimationResult result)
    {
        GlossaryTerm?[] terms =
        [
            GlossaryTerm.CaptureRecapture,
            result.Table.Variables.Count > 0 ? GlossaryTerm.Stratum : null,
            result.Notes.Any(note => note is ModelNote.HeterogeneityTerm) ? GlossaryTerm.Heterogeneity : null,
            result.Seed is null ? null : GlossaryTerm.Seed,
        ];
        return [.. terms.OfType<GlossaryTerm>(), .. MethodPresenter.For(result.Headline).Terms];
    }

    private static string DescribeTable(EstimationResult result, IEnumerable<Note> notes) => Sentences(
    [
        T($"This is a capture-recapture analysis. The lists are {Format.List(result.Table.Lists)}."),
        .. notes.Select(note => note.InWords()),
    ]);

    private static string? DescribeStrata(EstimationResult result)
    {
        if (result.Table.Variables.Count == 0)
        {
            return null;
        }

        var variables = ListVariables(result.Table.Variables);
        var strata = result.Table.Strata.Count;
        return Sentences(
            Plural(
                strata,
                $"People are divided by {variables} into {strata} stratum.",
                $"People are divided by {variables} into {strata} strata."),
            result.Search is null ? T("Each is fitted by itself.") : T("One joint model covers them all."),
            NotePooledModels(result));
    }

    private static string? NotePooledModels(EstimationResult result) =>
        result.AreModelsPooled ? T("The classical models that are shown for comparison ignore the strata.") : null;

    /// <param name="isBeside">Whether the estimate comes from another method than this model.</param>
    private static string DescribeModel(ModelResult model, bool isBeside)
    {
        var deviance = Format.Number(model.Deviance, 3);
        return Sentences(
            isBeside
                ? T($"The classical log-linear model is {model.Name()}, with deviance {deviance} on {model.Df} df.")
                : T($"The model is {model.Name()}, with deviance {deviance} on {model.Df} df."),
            T($"""
                It gives {Format.Count(model.Total)}, with the deviance interval {model.DevianceInterval.Range()}, the Wald interval
                {model.WaldInterval.Range()} and the profile interval {model.ProfileInterval.Range()}.
                """));
    }

    private static string? DescribeRandomness(EstimationResult result)
    {
        string?[] sentences =
        [
            result.Search?.Selected is { HasCommonDependence: true }
                ? T("""
                    The model's same(…) term lets those pairs of lists all overlap a little more than by chance, as they do when some
                    people are easier for every list to find.
                    """)
                : null,
            result.Headline is IResampled { Replication: { } replication } ? ReplicateBlocks.Describe(replication) : null,
            result.Seed is { } seed ? T($"The seed was {seed}.") : null,
        ];
        return sentences.Any(sentence => sentence is not null) ? Sentences(sentences) : null;
    }
}
