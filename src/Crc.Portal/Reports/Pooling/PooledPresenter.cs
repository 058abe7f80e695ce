using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.Pooling;
using Crc.Data.Analyses;
using Crc.Data.Analyses.Pooling;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Pooling;

/// <summary>Shows one figure from several estimates.</summary>
internal sealed class PooledPresenter(PooledFindings findings) : ResultPresenter
{
    /// <summary>With more areas than this, each has its table but no forest plot.</summary>
    private const int MaxAreasPlotted = 60;

    private readonly PooledResult result = findings.Result;
    private readonly Estimate total = findings.Result.GetTotal();

    public override double Level => result.Level;

    public override bool IsCaptureRecapture => false;

    public override IEnumerable<string> References =>
    [
        Citations.HigginsAndThompson2002,
        Citations.KnappAndHartung2003,
        .. findings.Inputs.SelectMany(input => PresentInput(input).References),
    ];

    protected override Findings Findings => findings;

    private static string PlotCaption => T("The estimates and the pooled figure");

    private static string TableCaption => T("The estimates that were pooled");

    public override ResultSections Present(string? study, int maxModels)
    {
        var blocks = result.Whole is { } whole ? PoolBlocks.FromPool(whole, Level) : null;
        return new()
        {
            Answer = [Answer(total, study), Phrases.KeyFigures(CountParts(), total, findings.Population)],
            Warnings = ListCautions(),
            Limits = [ListLimits()],
            Method = [.. Explain(), .. GiveStatistics()],
            Inputs = [.. result.Whole?.Parts.Select(part => part.Estimate) ?? []],
            ModelChart = blocks is null ? [] : [blocks.Plot(PlotCaption), blocks.Tabulate(TableCaption)],
            RateChart = result.Areas is [] ? [] : [PlotAreas()],
            Rates = result.Areas is [] ? [] : [TabulateAreas()],
            Models = [.. result.Areas.SelectMany(DescribeArea)],
        };
    }

    /// <summary>Each of the study's own estimates must be fit to publish by itself. Those from outside are given as typed.</summary>
    public override Outcome<ProtectedSections> Protect(string? study, Protection protection)
    {
        var pool = result.Whole!;
        var parts = pool.Parts.ToArray();
        foreach (var input in findings.Inputs)
        {
            var estimate = parts[input.Part].Estimate;
            var own = PresentInput(input).Protect(study, protection);
            if (own.IsRefused)
            {
                return new WordedRefusal(Sentences(T($"The pooled figure rests on “{estimate.Source}”."), own.Refusal.InWords()));
            }

            if (input.IsOfOneArea && estimate.Seen < Protection.MinGroup)
            {
                return RefuseSmallArea();
            }

            var safe = input.IsOfOneArea ? Protection.Coarsen(estimate.Total) : own.Value.Total;
            parts[input.Part] = parts[input.Part] with { Estimate = estimate with { Total = safe } };
        }

        if (pool.Mean.Lower < pool.Seen && pool.Seen < Protection.MinGroup && findings.Scope.IsPartial())
        {
            return RefuseSmallArea();
        }

        var rounded = Protection.Coarsen(total);
        var blocks = new PoolBlocks(parts, rounded, Level, Seen: null) { ShowsWeights = false };
        var sections = SummariseProtected(rounded, study, CountParts()) with
        {
            Warnings = ListCautions(withFigures: false),
            Limits = [ListLimits()],
            Method = [.. Explain()],
            Inputs = [.. parts.Select(part => part.Estimate with { Seen = null })],
            ModelChart = [blocks.Plot(PlotCaption), blocks.Tabulate(TableCaption)],
        };
        return new ProtectedSections(sections, rounded);
    }

    public override IReadOnlyList<Callout> ListCautions() => ListCautions(withFigures: true);

    public override EditionFigures GetFigures()
    {
        var areas = result.Areas.Select(area => new GroupFigures([area.Area], area.Pool.Seen, area.Pool.GetTotal()));
        return base.GetFigures() with { Groups = result.Areas is [] ? [] : [new([Analysis.Tables.Level.AreaVariable], [.. areas])] };
    }

    protected override string DescribeOwnMethod() => result.Whole switch
    {
        null => T("The estimate is the sum of the areas' figures, each of which pools that area's estimates in a random-effects model."),
        { Parts.Count: 1 } => T("The estimate is the only one that was given."),
        _ => T("The estimate pools several others in a random-effects model of their logarithms."),
    };

    protected override void WriteOwnJson(Utf8JsonWriter json)
    {
        json.WriteString("kind"u8, "pooled"u8);
        PooledData.Write(json, result);
        json.Number("population"u8, findings.Population);
    }

    protected override IEnumerable<string> WordWarnings() => ListCautions().Select(caution => caution.Text);

    protected override IReadOnlyList<Sheet> CreateDataSheets() => [PooledData.ListEstimates(result)];

    private static ResultPresenter PresentInput(PooledInput input) =>
        For(input.Findings ?? throw new InvalidOperationException("The pool was read without its analyses."));

    private static WordedRefusal RefuseSmallArea() => new(T($"""
        Fewer than {Protection.MinGroup} people were seen in this part of the study, which is too few to publish a figure for it. Pool the
        estimates of a larger area.
        """));

    private KeyFigure CountParts() => result.Whole is { } whole
        ? new(T("Estimates pooled"), Format.Count(whole.Parts.Count))
        : new(T("Areas added up"), Format.Count(result.Areas.Count));

    private Callout[] ListCautions(bool withFigures) =>
    [
        .. result.Whole is { } whole ? PoolCautions.ForPool(whole, withFigures) : [],
        .. PoolCautions.ForAreas(result.Areas),
        .. findings.Inputs.SelectMany(input => CautionAbout(input, withFigures)),
        .. base.ListCautions(),
    ];

    /// <summary>What is seriously wrong with an estimate is not put right by pooling it.</summary>
    private IEnumerable<Callout> CautionAbout(PooledInput input, bool withFigures)
    {
        var source = result.Whole!.Parts[input.Part].Estimate.Source;
        if (input.Scope.GetKey() != findings.Scope.GetKey())
        {
            yield return new Callout(
                T($"“{source}” is of the subgroup “{input.Scope.NameSubgroup()}”. Pooling it is right only if those are the same people."),
                CalloutKind.Serious);
        }

        if (PresentInput(input).ListCautions().Where(caution => caution.Kind == CalloutKind.Serious).ToList() is [_, ..] serious)
        {
            var finding = T($"The analysis “{source}” has a serious caution of its own.");
            yield return new Callout(Sentences(serious.Where(_ => withFigures).Select(caution => caution.Text).Prepend(finding)))
            {
                Plain = T("One of the estimates that were pooled has a serious caution of its own."),
            };
        }
    }

    private Bullets ListLimits()
    {
        string?[] limits =
        [
            T("""
                Pooling assumes that the estimates are of the same people, place and period, and are independent. They are not if they
                share a list or a survey.
                """),
            T("""
                The interval allows for chance and for the differences between the methods, but not for a bias that they share. Pooling
                has not been tested on real populations of known size, so it has no plausible range.
                """),
            result.Areas is [] ? null : T("""
                The sum assumes that the areas do not overlap, and that their errors are independent. A method that is biased in every
                area makes the sum's interval too narrow.
                """),
        ];
        return new([.. limits.OfType<string>()]);
    }

    private IEnumerable<Block> Explain()
    {
        var weighing = T("""
            An estimate with a narrower interval has more weight, and the weights grow more equal as the estimates disagree. The variance
            between the methods is fitted by restricted maximum likelihood (REML). The confidence interval is Knapp and Hartung's, and is
            never narrower than the normal one.
            """);
        var floor = result.Whole?.Mean.Lower < result.Whole?.Seen ? T("Its lower limit was raised to the number of people seen.") : null;
        yield return new Paragraph(Sentences(DescribeOwnMethod(), result.Whole is { Parts.Count: 1 } ? null : weighing, floor))
        {
            Terms = [GlossaryTerm.RandomEffects],
        };

        var methods = findings.Inputs.ToDictionary(input => input.Part, input => PresentInput(input).DescribeMethod()!);
        if (methods.Count > 0)
        {
            var outside = T("An estimate from outside the study, as it was typed in.");
            var sources = result.Whole!.Parts.Select(part => part.Estimate.Source);
            yield return new Facts([.. sources.Select((source, part) => new Fact(source, methods.GetValueOrDefault(part, outside)))]);
        }
    }

    private IEnumerable<Block> GiveStatistics()
    {
        if (result.Whole is { Disagreement: { } spread } whole)
        {
            yield return new Paragraph(T($"""
                Heterogeneity: τ² = {Format.Number(spread.Tau2, 4)}, I² = {Format.Percent(spread.I2)}, and Cochran's Q =
                {Format.Number(spread.Q, 2)} on {whole.Parts.Count - 1} df (p: {Format.PValue(spread.P)}).
                """))
            {
                Terms = [GlossaryTerm.BetweenMethodVariation, GlossaryTerm.DegreesOfFreedom, GlossaryTerm.PValue],
            };
        }
    }

    private Figure PlotAreas() => new(
        T("The pooled figure of each area"),
        Phrases.PlotTotals(
            result.Areas.Select(area => area.Pool.GetTotal().Plotted(area.Area)).OrderByDescending(area => area.Value), observed: null),
        T($"A dot is an area's pooled figure, and its line the {Phrases.IntervalName(Level)}."));

    private Table TabulateAreas()
    {
        var sum = result.AddAreas();
        var rows = result.Areas.Select(area => new Row(
        [
            area.Area,
            Cell.Count(area.Pool.Parts.Count),
            area.Pool.GetTotal().ToCell(),
            Cell.Range(area.Pool.GetTotal()),
            Cell.Percent(area.Pool.Disagreement?.I2),
        ]));
        return new(
            T("Pooled figures by area"),
            [new(T("Area")), .. Column.Numbers(T("Estimates"), T("Total"), Phrases.IntervalName(Level).AsHeading(), T("I²"))],
            [.. rows, new([T("Sum of the areas"), Cell.Count(null), sum.ToCell(), Cell.Range(sum), Cell.Count(null)], IsEmphasised: true)])
        {
            Terms = [GlossaryTerm.ConfidenceInterval, GlossaryTerm.BetweenMethodVariation],
        };
    }

    private IEnumerable<Block> DescribeArea(AreaPool area)
    {
        var blocks = PoolBlocks.FromPool(area.Pool, Level);
        if (result.Areas.Count <= MaxAreasPlotted && area.Pool.Parts.Count > 1)
        {
            yield return blocks.Plot(T($"The estimates and the pooled figure: {area.Area}"));
        }

        yield return blocks.Tabulate(T($"The estimates that were pooled: {area.Area}"));
    }
}
