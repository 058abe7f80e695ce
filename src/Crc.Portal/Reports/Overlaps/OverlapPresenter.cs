using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Methods;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Overlaps;

/// <summary>Shows an estimate from the overlaps between lists. What is particular to its method comes from a method presenter.</summary>
internal sealed class OverlapPresenter(OverlapFindings findings) : ResultPresenter
{
    private readonly EstimationResult result = findings.Result;
    private readonly MethodPresenter method = MethodPresenter.For(findings.Result.Headline);

    public override IntervalKind IntervalKind => result.Headline.GetIntervalKind();

    public override double Level => result.Level;

    public override long? Seen => result.Table.Observed;

    public override IReadOnlyList<string> Lists => result.Table.Lists;

    public override int? Seed => result.Seed;

    public override string CountsTitle => T("The overlaps");

    public override IEnumerable<string> References =>
        [.. CiteModels().OfType<string>(), .. result.Methods.SelectMany(each => MethodPresenter.For(each).References)];

    protected override Findings Findings => findings;

    public override ResultSections Present(string? study, int maxModels) => new()
    {
        Answer = [.. SummaryBlocks.Answer(result, Answer(result.Total, study))],
        Ranges = [.. result.Ranges().Draw(result.Table.Observed)],
        BackTests = [.. BackTestBlocks.Create(result)],
        Warnings = ListCautions(),
        Limits = WarningBlocks.Limits(result.Warnings),
        Method = [SummaryBlocks.Method(result, DescribeMethod()), .. method.Explain(), .. MethodBlocks.Table(result)],
        Overlap = [OverlapChart.Create(result.Table.Pooled())],
        ModelChart = [.. MethodBlocks.Chart(result), .. ModelBlocks.Chart(result)],
        RateChart = [.. RateBlocks.Chart(result)],
        Rates = [.. RateBlocks.Tables(result)],
        Counts = [.. ContingencyTables.Create(result.Table)],
        Lists = [ListBlocks.Coverage(result), ListBlocks.Pairs(result)],
        Models =
        [
            .. result.Methods.SelectMany(each => MethodPresenter.For(each).ShowDetails(result.Level)),
            .. ModelBlocks.Tables(result, maxModels),
        ],
        Diagnostics = [.. DiagnosticBlocks.Create(result)],
        Sensitivity = [.. AssumptionBlocks.Create(result), .. ListBlocks.Sensitivity(result)],
    };

    public override EditionFigures GetFigures()
    {
        var figures = base.GetFigures();
        return figures with
        {
            Per = result.Prevalence?.Per ?? figures.Per,
            Lists = [.. result.Coverage().Select(list => new ListSize(list.List, list.People))],
            Groups = GroupTable.ListAll(result),
        };
    }

    public override Outcome<ProtectedSections> Protect(string? study, Protection protection)
    {
        var outcome = ProtectedResult.Create(result, protection);
        if (outcome.IsRefused)
        {
            return outcome.Refusal;
        }

        var safe = outcome.Value;
        var table = safe.Table;
        var blocks = new ProtectedOverlaps(safe, result.Level);
        var groups = GroupBlocks.For(result) with { Write = Format.TwoFigures };
        var seen = new KeyFigure(T("People seen"), Format.Protected(table.Observed));
        var sections = SummariseProtected(safe.Total, study, seen, safe.Plausible) with
        {
            Method = [SummaryBlocks.ProtectedMethod(result, DescribeMethod())],
            Overlap = [OverlapChart.Create(table.AsPrinted, pattern => Format.Protected(table.Count(pattern)))],
            Counts = [ContingencyTables.Create(table)],
            Lists = [blocks.Coverage()],
            Models = [.. blocks.Models(areBeside: IntervalKind == IntervalKind.Credible)],
            RateChart = [.. groups.Chart(safe.Groups, ProtectHeadline(safe.Total, safe.Plausible).Prevalence)],
            Rates = [.. blocks.Rates(groups, result.Prevalence?.Standard)],
        };
        return new ProtectedSections(sections, safe.Total, safe.Plausible) { Overlaps = safe };
    }

    protected override string DescribeOwnMethod() => method.Describe();

    protected override void WriteOwnJson(Utf8JsonWriter json) => EstimateJson.Write(json, result);

    protected override IReadOnlyList<Sheet> CreateDataSheets() =>
    [
        DataSheets.FromCaptureTable(result.Table),
        DataSheets.FromModels(result.Search?.Models ?? []),
        .. DataSheets.FromBreakdown(result),
    ];

    protected override string? CreateRScript() => RefitScript.Create(result, findings.Options.Method.GetAssumptions());

    private string?[] CiteModels()
    {
        var heterogeneity = findings.Options.Method.GetAssumptions().Heterogeneity;
        return
        [
            Citations.Chapman1951,
            Citations.Cormack1992,
            Citations.RegalAndHook1984,
            Citations.Seber1970,
            result.Table.Lists.Count > 2 ? Citations.Fienberg1972 : null,
            result.Search?.Method == SelectionMethod.Sparse ? Citations.ChanSilvermanAndVincent2021 : null,
            result.Search?.Averages is null ? null : Citations.HookAndRegal1997,
            result.BackTests.Count == 0 ? null : Citations.HookAndRegal2000,
            heterogeneity is null ? null : Citations.RivestAndBaillargeon2007,
            heterogeneity == Heterogeneity.Chao ? Citations.Chao1987 : null,
        ];
    }
}
