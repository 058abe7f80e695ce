using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.SingleList;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.OneList;

/// <summary>Shows an estimate by the multiplier method.</summary>
internal sealed class MultiplierPresenter(MultiplierFindings findings) : ResultPresenter
{
    private readonly Multiplier multiplier = findings.Multiplier;
    private readonly Estimate total = findings.Multiplier.ComputeTotal();

    public override double Level => multiplier.Level;

    public override bool IsCaptureRecapture => false;

    public override IEnumerable<string> References => [];

    protected override Findings Findings => findings;

    public override ResultSections Present(string? study, int maxModels) => new()
    {
        Answer =
        [
            Answer(total, study),
            Phrases.KeyFigures(new(T("Benchmark"), Format.Count(multiplier.Benchmark)), total, findings.Population),
        ],
        Warnings = ListCautions(),
        Limits = WarningBlocks.Limits(findings.ListWarnings()),
        Method = [Explain(GiveFigures())],
    };

    public override Outcome<ProtectedSections> Protect(string? study, Protection protection)
    {
        if (protection.Hides(multiplier.Benchmark))
        {
            return new DisclosureRefusal.SmallBenchmark();
        }

        var rounded = Protection.Coarsen(total);
        var benchmark = new KeyFigure(T("Benchmark"), Format.Count(Protection.Round(multiplier.Benchmark)));
        var sections = SummariseProtected(rounded, study, benchmark) with
        {
            Method = [Explain(figures: null)],
        };
        return new ProtectedSections(sections, rounded);
    }

    protected override string DescribeOwnMethod() =>
        T("The estimate is from the multiplier method: a benchmark divided by a rate, whose limits give the confidence interval.");

    protected override void WriteOwnJson(Utf8JsonWriter json)
    {
        json.WriteString("kind"u8, "multiplier"u8);
        json.WriteStartObject("multiplier"u8);
        json.Number("benchmark"u8, multiplier.Benchmark);
        json.Value("rate"u8, multiplier.Rate);
        json.Number("sampled"u8, multiplier.Sampled);
        json.Number("designEffect"u8, multiplier.DesignEffect);
        json.Number("level"u8, multiplier.Level);
        json.WriteString("source"u8, multiplier.Source);
        json.WriteEndObject();
        json.Strings("areas"u8, findings.Scope.Areas);
        json.Number("population"u8, findings.Population);
    }

    private string GiveFigures()
    {
        var percent = multiplier.Rate.Times(100);
        return T($"""
            The benchmark is {Format.People(multiplier.Benchmark)}, and the rate is {Format.Figure(percent.Value)}%
            ({percent.FigureRange().Draw()}%).
            """);
    }

    private Paragraph Explain(string? figures)
    {
        var design = multiplier switch
        {
            { DesignEffect: > 1 } => T($"The interval allows for a design effect of {multiplier.DesignEffect:0.##}."),
            { Sampled: not null } => T("The interval takes the sample to be a simple random one, and is too narrow if it was not."),
            _ => null,
        };
        var sources = multiplier.Source is "" ? null : T($"Sources: {multiplier.Source}");
        return new(Sentences(DescribeOwnMethod(), figures, design, sources))
        {
            Terms = multiplier.DesignEffect > 1 ? [GlossaryTerm.DesignEffect] : [],
        };
    }
}
