using System.Diagnostics;
using Crc.Analysis.Estimation;
using Crc.Analysis.SingleList;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Charts;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Results;

/// <summary>
/// A result as report blocks, which the results page, the PDF and the command line all draw, so they cannot disagree. A section has no
/// heading of its own, and is empty when the analysis has nothing for it.
/// </summary>
internal sealed record ResultSections
{
    /// <summary>The sentence and the key figures.</summary>
    public required IReadOnlyList<Block> Answer { get; init; }

    /// <summary>The cautions that these data raise.</summary>
    public required IReadOnlyList<Block> Warnings { get; init; }

    /// <summary>The cautions that hold for any estimate of this kind.</summary>
    public required IReadOnlyList<Block> Limits { get; init; }

    public required IReadOnlyList<Block> Method { get; init; }

    /// <summary>The Venn diagram or UpSet chart.</summary>
    public IReadOnlyList<Block> Overlap { get; init; } = [];

    /// <summary>The intervals of the methods and the leading models, or of the one-list estimators.</summary>
    public IReadOnlyList<Block> ModelChart { get; init; } = [];

    public IReadOnlyList<Block> RateChart { get; init; } = [];

    /// <summary>The estimate by stratum; crude, corrected and standardised prevalence.</summary>
    public IReadOnlyList<Block> Rates { get; init; } = [];

    /// <summary>The contingency table, or one list's frequencies.</summary>
    public IReadOnlyList<Block> Counts { get; init; } = [];

    /// <summary>Each list's coverage, and the estimates from each pair.</summary>
    public IReadOnlyList<Block> Lists { get; init; } = [];

    /// <summary>Posteriors and replicates, the steps of selection, each model's fit and intervals, and the averages.</summary>
    public IReadOnlyList<Block> Models { get; init; } = [];

    public IReadOnlyList<Block> Diagnostics { get; init; } = [];

    public IReadOnlyList<Block> Sensitivity { get; init; } = [];

    /// <param name="scope">Where and when, such as "Voghera, 1997".</param>
    /// <param name="maxModels">How many models the tables list.</param>
    public static ResultSections Of(Findings findings, string? scope, int maxModels) => findings switch
    {
        OverlapFindings overlap => Of(overlap.Result, scope, maxModels),
        ContactFindings contacts when Of(contacts.Result, scope, contacts.Population) is var sections =>
            sections with { Method = [new Paragraph(contacts.Source), .. sections.Method] },
        MultiplierFindings found => Of(found.Multiplier, scope, found.Population),
        _ => throw new UnreachableException(),
    };

    public static ResultSections Of(EstimationResult result, string? scope, int maxModels) => new()
    {
        Answer = [.. SummaryBlocks.Answer(result, scope)],
        Warnings = [.. Phrases.Callouts(result.Warnings)],
        Limits = LimitsOf(result.Warnings),
        Method = [.. SummaryBlocks.Method(result), .. WidthBlocks.Of(result), .. MethodBlocks.Table(result)],
        Overlap = [OverlapChart.Of(result.Table.Pooled())],
        ModelChart = [.. MethodBlocks.Chart(result), .. ModelBlocks.Chart(result)],
        RateChart = [.. RateBlocks.Chart(result)],
        Rates = [.. RateBlocks.Tables(result)],
        Counts = [.. ContingencyTables.Of(result.Table)],
        Lists = [ListBlocks.Coverage(result), ListBlocks.Pairs(result)],
        Models = [.. PosteriorBlocks.Of(result), .. ReplicateBlocks.Of(result), .. ModelBlocks.Tables(result, maxModels)],
        Diagnostics = [.. DiagnosticBlocks.Of(result)],
        Sensitivity = [.. AssumptionBlocks.Of(result), .. ListBlocks.Sensitivity(result)],
    };

    /// <param name="population">The people who live in the area, if known.</param>
    public static ResultSections Of(SingleListResult result, string? scope, double? population) => new()
    {
        Answer =
        [
            Phrases.Answer(result.Headline, result.Level, scope),
            OneListBlocks.Figures("People seen", result.Observed, result.Headline, population),
        ],
        Warnings = [.. Phrases.Callouts(result.Warnings), .. OneListBlocks.AbovePopulation(result.Headline, population)],
        Limits = LimitsOf(result.Warnings),
        Method = result.Headline is { } headline ? [new Paragraph($"The estimate is {headline.Method}.")] : [],
        ModelChart = [.. OneListBlocks.Chart(result)],
        Counts = [OneListBlocks.Frequencies(result)],
        Models = [OneListBlocks.Estimates(result)],
    };

    public static ResultSections Of(Multiplier multiplier, string? scope, double? population) => new()
    {
        Answer =
        [
            Phrases.Answer(multiplier.Headline(), multiplier.Level, scope),
            OneListBlocks.Figures("Benchmark", multiplier.Benchmark, multiplier.Headline(), population),
        ],
        Warnings = [.. OneListBlocks.AbovePopulation(multiplier.Headline(), population)],
        Limits = LimitsOf([Multiplier.Caution]),
        Method = [OneListBlocks.Method(multiplier)],
    };

    public IEnumerable<Block> All() =>
    [
        .. Answer, .. Overlap, .. Method, .. ModelChart, .. Warnings, .. Limits, .. RateChart, .. Rates, .. Counts, .. Lists, .. Models,
        .. Diagnostics, .. Sensitivity,
    ];

    private static IReadOnlyList<Block> LimitsOf(IEnumerable<Warning> warnings) =>
        warnings.Where(warning => warning.IsGeneral()).Select(warning => warning.Text).ToList() is [_, ..] all ? [new Bullets(all)] : [];
}
