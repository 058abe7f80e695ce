using System.Text.Json;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.Regression;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;
using Crc.Portal.Wording.Regression;

namespace Crc.Portal.Reports.Regression;

/// <summary>What regressions on people's characteristics show alike, whether they are of several lists or of one.</summary>
internal abstract class RegressionPresenter(RegressionFindings findings) : ResultPresenter
{
    public override IntervalKind IntervalKind => Result.GetHeadline().GetIntervalKind();

    public override double Level => Result.Level;

    public override long? Seen => Result.Observed;

    public override int? Seed => Result.Seed;

    protected override Findings Findings => findings;

    protected RegressionResult Result => findings.Result;

    protected abstract RatioKind Ratios { get; }

    public override IReadOnlyList<Callout> ListCautions() =>
        [.. base.ListCautions(), .. Result.Cautions.Select(caution => ToCallout(caution, caution.InWords()))];

    protected override IEnumerable<string> WordWarnings() =>
        Result.Cautions.Select(caution => caution.InWords()).Concat(base.WordWarnings());

    /// <summary>The sentence that says which characteristics the estimate allows for.</summary>
    protected string? NameCovariates() =>
        Result.Effects.Count == 0 ? null : T($"It allows for {ListVariables(Result.Effects.Select(effect => effect.Name))}.");

    /// <summary>The sections that do not depend on how the people were counted.</summary>
    protected ResultSections PresentRegression(string? study, IEnumerable<Block> method)
    {
        var total = findings.GetTotal();
        var effects = new EffectBlocks(Result.Effects, Ratios, Phrases.IntervalName(Level, IntervalKind));
        var models = new RegressionModelBlocks(Result);
        return new()
        {
            Answer =
            [
                Answer(total, study),
                GetFigures().ToKeyFigures(new(T("People seen"), Format.Count(Result.Observed))),
                .. effects.Summarise(),
            ],
            Warnings = ListCautions(),
            Limits = [.. WarningBlocks.Limits(Result.Warnings), .. total is null ? [] : new[] { StateLimits() }],
            Method = [.. method],
            MainPoints = [.. effects.Summarise().OfType<Paragraph>().Select(paragraph => paragraph.Text)],
            Characteristics = [.. effects.Explain()],
            ModelChart = [.. models.Plot()],
            Models = [models.Tabulate(), .. models.TabulateCoefficients()],
        };
    }

    protected ResultSections ProtectRegression(
        string? study, Protection protection, Estimate total, long? seen, IEnumerable<Block> method)
    {
        var effects = new EffectBlocks(
            ProtectedEffects.Create(Result.Effects, protection), Ratios, Phrases.IntervalName(Level, IntervalKind), IsProtected: true);
        var sections = SummariseProtected(total, study, new(T("People seen"), Format.Protected(seen)));
        var cautions = Result.Cautions
            .Select(caution => CovariateCautionWording.StateFinding(caution) is { } finding ? ToCallout(caution, finding) : null)
            .OfType<Callout>()
            .DistinctBy(callout => callout.Text);
        return sections with
        {
            Answer = [.. sections.Answer, .. effects.Summarise()],
            Warnings = [.. sections.Warnings, .. cautions],
            Limits = [.. sections.Limits, StateLimits()],
            Method = [.. method],
            MainPoints = [.. effects.Summarise().OfType<Paragraph>().Select(paragraph => paragraph.Text)],
            Characteristics = [.. effects.Explain()],
            Models = [new RegressionModelBlocks(Result).TabulateProtected(estimate => Round(estimate, seen))],
        };
    }

    protected static Estimate Round(Estimate total, long? seen) => Protection.Coarsen(total).AtLeast(seen ?? 0);

    protected void WriteRegression(Utf8JsonWriter json) => RegressionJson.Write(json, findings);

    protected override IReadOnlyList<Sheet> CreateDataSheets()
    {
        static IEnumerable<object?[]> ListRows(RegressionModel model) => model.Coefficients.Select(term => new object?[]
        {
            model.Formula ?? JsonMembers.Key(model.Method), term.Term ?? RegressionJson.Intercept, term.Estimate, term.StandardError,
        });

        return [new("coefficients", [["model", "term", "estimate", "standard_error"], .. Result.Models.SelectMany(ListRows)])];
    }

    private static Callout ToCallout(CovariateCaution caution, string text) => caution.IsSerious()
        ? new(text, CalloutKind.Serious) { Plain = CovariateCautionWording.StateFinding(caution) }
        : new(text);

    private Bullets StateLimits()
    {
        var reach = T("The regression speaks only for kinds of people who were seen. A group that is never found at all is not counted.");
        var overlaps = T("""
            Each characteristic is taken to act alike on every list. If the lists reach different groups, estimate by strata instead. The
            method has not been tested on real populations of known size, so it has no plausible range.
            """);
        return new(Ratios == RatioKind.Odds ? [reach, overlaps] : [reach]);
    }
}
