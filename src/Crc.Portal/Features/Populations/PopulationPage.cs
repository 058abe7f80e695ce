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
        Choice.FromEnum(
            PopulationKind.Residents,
            T("The people who live in the study's area"),
            T("By any of age, sex and area, within the study's ages.")),
        Choice.FromEnum(
            PopulationKind.Standard,
            T("A standard population"),
            T("By age. It takes the place of the European Standard Population 2013.")),
    ];

    [Display(Name = "What does the table count?")]
    public PopulationKind Kind { get; set; }

    public TableInput Input { get; set; } = new();
}

internal sealed record PopulationPage(IReadOnlyDictionary<PopulationKind, PopulationTable> Tables, PopulationForm Form)
{
    private const int MaxRows = 100;

    public static Table Tabulate(PopulationKind kind, PopulationTable table)
    {
        var rows = table.Groups.Take(MaxRows).Select(group => new Row([.. group.Levels, Cell.Count(group.People)])).ToList();
        if (table.Variables.Count > 0)
        {
            var blanks = Enumerable.Repeat("", table.Variables.Count - 1);
            rows.Add(new Row([T("All"), .. blanks, Cell.Count(table.Total())], IsEmphasised: true));
        }

        return new Table(
            kind == PopulationKind.Standard ? T("The standard population") : T("The people who live in the area"),
            [.. table.Variables.Select(variable => new Column(NameVariable(variable))), Column.Number(T("People"))],
            rows,
            table.Groups.Count > MaxRows ? T($"The first {MaxRows:N0} of {table.Groups.Count:N0} groups are shown.") : null);
    }
}
