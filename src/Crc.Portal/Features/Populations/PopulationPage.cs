using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Prevalence;
using Crc.Data.Analyses;
using Crc.Portal.Features.Shared;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Features.Populations;

internal sealed class PopulationForm
{
    public static IEnumerable<Choice> Kinds =>
    [
        Choice.Of(
            PopulationKind.Residents,
            "The people who live in the study's area",
            "By any of age, sex and area, within the study's ages."),
        Choice.Of(PopulationKind.Standard, "A standard population", "By age. It takes the place of the European Standard Population 2013."),
    ];

    [Display(Name = "What does the table count?")]
    public PopulationKind Kind { get; set; }

    public TableInput Input { get; set; } = new();
}

internal sealed record PopulationPage(IReadOnlyDictionary<PopulationKind, PopulationTable> Tables, PopulationForm Form)
{
    private const int MaxRows = 100;

    public static Table Show(PopulationKind kind, PopulationTable table) => new(
        kind == PopulationKind.Standard ? "The standard population" : "The people who live in the area",
        [.. table.Variables.Select(variable => new Column(variable)), Column.Number("People")],
        [
            .. table.Groups.Take(MaxRows).Select(group => new Row([.. group.Levels, Format.Count(group.People)])),
            .. table.Variables.Count == 0
                ? Array.Empty<Row>()
                : [new(["All", .. table.Variables.Skip(1).Select(_ => ""), Format.Count(table.Total())], IsEmphasised: true)],
        ],
        table.Groups.Count > MaxRows ? $"The first {MaxRows} of {Format.Count(table.Groups.Count)} groups are shown." : null);
}
