using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Analysis.SingleList;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.OneList;

/// <summary>Shows an estimate from the repeated contacts of one list.</summary>
internal sealed class ContactsPresenter(ContactFindings findings) : ResultPresenter
{
    private readonly SingleListResult result = findings.Result;

    public override double Level => result.Level;

    public override long? Seen => result.Observed;

    public override IEnumerable<string> References => [Citations.Chao1987, Citations.Zelterman1988];

    protected override Findings Findings => findings;

    public override ResultSections Present(string? study, int maxModels) => new()
    {
        Answer =
        [
            Answer(result.Total, study),
            Phrases.KeyFigures(new(T("People seen"), Format.Count(result.Observed)), result.Total, findings.Population),
        ],
        Warnings = ListCautions(),
        Limits = WarningBlocks.Limits(result.Warnings),
        Method = [new Paragraph(Sentences(findings.Source.InWords(), DescribeMethod())) { Terms = [GlossaryTerm.OneListEstimators] }],
        ModelChart = result.Total is null ? [] : [PlotEstimates()],
        Counts = [TabulateFrequencies()],
        Models = [TabulateEstimates()],
    };

    public override Outcome<ProtectedSections> Protect(string? study, Protection protection)
    {
        var frequencies = FrequencyTables.Protect(result.Frequencies.Select(row => (row.Contacts, row.People)), protection);
        if (frequencies.IsRefused)
        {
            return frequencies.Refusal;
        }

        var total = Protection.Coarsen(result.Total!);
        var seen = new KeyFigure(T("People seen"), Format.Count(Protection.Round(result.Observed)));
        var sections = SummariseProtected(total, study, seen) with
        {
            Method = [new Paragraph(DescribeMethod()!) { Terms = [GlossaryTerm.OneListEstimators] }],
            Counts = [frequencies.Value],
        };
        return new ProtectedSections(sections, total);
    }

    protected override string DescribeOwnMethod() => result.Chao is null
        ? T("The estimate is the zero-truncated Poisson estimate, from how often each person was seen.")
        : T("The estimate is Chao's lower bound, from the people seen once and twice.");

    protected override void WriteOwnJson(Utf8JsonWriter json) => ContactsJson.Write(json, findings, DescribeOwnMethod());

    private (string Name, Estimate? Total, bool IsHeadline)[] ListEstimators() =>
    [
        (T("Zero-truncated Poisson"), result.Poisson, result is { Chao: null, Poisson: not null }),
        (T("Zelterman"), result.Zelterman, false),
        (T("Chao"), result.Chao, result.Chao is not null),
    ];

    private Figure PlotEstimates() => new(
        T("What each estimator gives"),
        Phrases.PlotTotals(ListEstimators().Select(row => row.Total?.Plotted(row.Name, row.IsHeadline)), result.Observed),
        T($"""
            A dot marks each estimate and a line its {Phrases.IntervalName(result.Level)}. When the Poisson estimate is well below the
            other two, some people make contact more readily than others.
            """));

    private Table TabulateEstimates() => new(
        T("Estimates from repeated contacts"),
        [new(T("Estimator")), .. Column.Numbers(T("Total"), Phrases.IntervalName(result.Level).AsHeading())],
        [.. ListEstimators().Select(row => new Row([row.Name, row.Total.ToCell(), Cell.Range(row.Total)], row.IsHeadline))],
        T("""
            The Poisson estimate takes everyone to be equally likely to make contact. The other two use only the people seen once or
            twice, who are most like those never seen.
            """))
    {
        Terms = [GlossaryTerm.OneListEstimators, GlossaryTerm.ConfidenceInterval],
    };

    private Table TabulateFrequencies()
    {
        var test = result.Fit is { P: { } p } fit
            ? T($"Goodness of fit: chi-square {Format.Number(fit.ChiSquare, 2)} on {fit.Df} df, {EstimationWording.StateP(p)}.")
            : null;
        var table = FrequencyTables.Create(result.Fit?.Classes ?? [new(1, OrMore: false, result.Observed, Expected: double.NaN)]);
        return table with
        {
            Note = test ?? T("There are too few classes to test the goodness of fit."),
            Terms = test is null ? [] : [GlossaryTerm.GoodnessOfFit, GlossaryTerm.DegreesOfFreedom, GlossaryTerm.PValue],
        };
    }
}
