using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Prevalence;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>Reads the population by age, sex or area: with one column of numbers, or with one for men and one for women.</summary>
internal static class PopulationTableReader
{
    private const string SexVariable = "sex";

    public static Outcome<TableReading<PopulationTable>> Read(byte[] content, FileChoices choices)
    {
        var read = CountTable.Read(content, choices, HeadsNumbers);
        if (read.IsRefused)
        {
            return read.Refusal;
        }

        var table = read.Value;
        var bySex = table.Columns.Where(column => SexOf(column) is not null).ToList();
        var total = table.Columns.LastOrDefault(column => TableHeadings.IsPopulation(column.Heading));
        var isWide = bySex.Count == 2 && SexOf(bySex[0]) != SexOf(bySex[1]);
        List<Column> counts = isWide ? bySex : total is null ? [.. table.Columns.Where(MayHoldPeople)] : [total];
        if (counts.Count != 1 && !isWide)
        {
            return new PopulationFileRefusal.UnclearCountColumn();
        }

        var variables = table.Columns.Except(counts).Where(column => column != total && !MayHoldPeople(column)).ToList();
        var groups = Groups(table, variables, counts);
        string[] names = [.. variables.Select(NameOf), .. counts.Count > 1 ? [SexVariable] : Array.Empty<string>()];
        return groups.IsRefused ? groups.Refusal : new TableReading<PopulationTable>(new(names, groups.Value), table.Notes);
    }

    private static int HeadsNumbers(Row row, Row next) =>
        row.Filled.All(cell => WholeNumbers.Number(cell) is null) && next.Filled.Any(cell => WholeNumbers.Number(cell) is not null)
            ? row.Filled.Count()
            : 0;

    private static Sex? SexOf(Column column) => column.Heading is "M" or "m" ? Sex.Male : SexColumn.ParseWord(column.Heading);

    private static bool MayHoldPeople(Column column) =>
        !TableHeadings.IsStratum(column.Heading) && column.Values.Any(cell => WholeNumbers.Number(cell) is not null);

    /// <summary>The analysis knows age, sex and area by their English names.</summary>
    private static string NameOf(Column variable) => TableHeadings.FindVariable(variable.Heading) ?? variable.Heading;

    private static Outcome<List<PopulationGroup>> Groups(CountTable table, List<Column> variables, List<Column> counts)
    {
        var groups = new List<PopulationGroup>();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var rows = Enumerable.Range(0, table.RowNumbers.Count).Where(index => !variables.Any(column => IsMargin(column[index]))).ToList();
        foreach (var column in counts)
        {
            var people = WholeNumbers.ReadCounts(column, table.RowNumbers);
            if (people.IsRefused)
            {
                return people.Refusal;
            }

            string[] sex = counts.Count == 1 ? [] : [SexOf(column) == Sex.Male ? "M" : "F"];
            foreach (var index in rows)
            {
                string[] levels = [.. variables.Select(variable => variable[index]), .. sex];
                if (people.Value[index] is not { } count || levels.Contains(""))
                {
                    return new PopulationFileRefusal.EmptyCell(table.RowNumbers[index]);
                }

                if (!seen.Add(string.Join('\n', levels)))
                {
                    return new PopulationFileRefusal.RepeatedGroup(table.RowNumbers[index]);
                }

                groups.Add(new PopulationGroup(levels, count));
            }
        }

        return groups.Any(group => group.People > 0) ? groups : new PopulationFileRefusal.CountsNobody();
    }

    /// <summary>Statistical offices put sums among the groups. Kept, they would count everybody twice.</summary>
    private static bool IsMargin(string level) =>
        TableBody.IsTotalLabel(level)
        || CellText.Key(level) is "all" or "allages" or "both" or "bothsexes" or "persons" or "ensemble" or "ambossexos";
}
