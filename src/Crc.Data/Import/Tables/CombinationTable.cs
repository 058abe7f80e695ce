using Crc.Analysis;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Tables;

/// <summary>Gives a column for each list to a table that names the combinations, in its headings or in the cells of one column.</summary>
internal static class CombinationTable
{
    /// <returns>The table as it is, if it names no combinations.</returns>
    public static Outcome<CountTable> Expand(CountTable table)
    {
        var free = table.Columns
            .Where(column => !TableHeadings.IsStratum(column.Heading) && !TableHeadings.IsIdentifier(column.Heading))
            .ToList();
        if (Combinations.Parse(free.ConvertAll(column => column.Heading)) is { } across
            && free.FindAll(column => across.Patterns.ContainsKey(column.Heading)) is var counts
            && !HasLists(table.Columns.Except(counts))
            && (!counts.TrueForAll(column => column.IsBinary()) || (across.SaysOnly && !across.IsLettered)))
        {
            var others = free.Except(counts).Where(column => column.MayHoldCounts()).ToList();
            return table.CheckCounts(counts) ?? ExpandHeadings(table, across, counts, others);
        }

        return HasLists(table.Columns)
            ? table
            : table.Columns.Select(column => ExpandCells(table, column)).FirstOrDefault(expanded => expanded is not null) ?? table;
    }

    private static bool HasLists(IEnumerable<Column> columns) =>
        columns.Count(column => column.LooksLikeList() && !TableHeadings.IsStratum(column.Heading)) > 1;

    /// <param name="others">The columns of numbers whose headings name no combination.</param>
    private static Outcome<CountTable> ExpandHeadings(CountTable table, Combinations across, List<Column> counts, List<Column> others)
    {
        // Beside "All three", a column headed "All" is the total.
        var namesakes = counts.GroupBy(column => across.Patterns[column.Heading]).Where(same => same.Count() > 1);
        others.AddRange(namesakes.SelectMany(same => same).Where(column => TotalWords.IsTotal(column.Heading)));
        counts = [.. counts.Except(others)];

        var sums = StrataAcross.SumRows(counts);
        var total = others.Find(column => column.Numbers().SequenceEqual(sums));
        if (total is null && others.Find(column => TotalWords.IsTotal(column.Heading)) is { } wrong)
        {
            var row = wrong.Numbers().Zip(sums).ToList().FindIndex(pair => pair.First != pair.Second);
            return new CountTableRefusal.WrongTotal(table.RowNumbers[row], wrong.Heading, (long)wrong.Numbers()[row], (long)sums[row]);
        }

        if (others.Find(column => column != total && !TableHeadings.IsPopulation(column.Heading)) is { } unclear)
        {
            return new CaptureFileRefusal.UnclearCombination(unclear.Heading, across.Lists);
        }

        var people = counts.Select(column => (across.Patterns[column.Heading], column.Numbers().Sum()));
        return total is null && MayBeListSizes(across, people)
            ? new CaptureFileRefusal.MayBeListSizes(across.Lists[0])
            : table.Without(others)
                .Unpivot(across.Lists, counts.ConvertAll(column => (column, across.Marks(column.Heading))))
                .Noting(Describe(across));
    }

    private static Outcome<CountTable>? ExpandCells(CountTable table, Column column)
    {
        var isTotal = column.ReadEach(cell => TotalWords.IsTotal(cell) && CellText.Key(cell) is not ("both" or "ambos" or "all"));
        if (column.Values.Count > 5000 || TableHeadings.IsCount(column.Heading) || TableHeadings.IsStratum(column.Heading))
        {
            return null;
        }

        var labels = table.Rows.Where(row => !isTotal[row]).Select(row => column[row]).Distinct().ToList();
        if (Combinations.Parse(labels) is not { } named || labels.Count(named.Patterns.ContainsKey) * 3 < labels.Count * 2)
        {
            return null;
        }

        if (labels.Find(label => !named.Patterns.ContainsKey(label)) is { } unclear)
        {
            return new CaptureFileRefusal.UnclearCombination(unclear, named.Lists);
        }

        if (table.Columns.LastOrDefault(other => other != column && other.MayHoldCounts())?.Numbers() is { } counts)
        {
            var people = table.Rows.Where(row => !isTotal[row]).Select(row => (Pattern: named.Patterns[column[row]], People: counts[row]));
            var isConfirmed = table.Rows.Any(row => isTotal[row] && counts[row] == people.Sum(cell => cell.People));
            if (!isConfirmed && MayBeListSizes(named, people))
            {
                return new CaptureFileRefusal.MayBeListSizes(named.Lists[0]);
            }
        }

        // A total keeps its label, so that it is found again among the lists.
        var marks = column.ReadEach(cell => named.Patterns.ContainsKey(cell) ? named.Marks(cell) : [.. named.Lists.Select(_ => cell)]);
        var lists = named.Lists.Select((name, list) => CountTable.CreateColumn(name, marks.Select(row => row[list])));
        return table.Replace(column, [.. lists]).Noting(Describe(named));
    }

    /// <summary>"Police" beside "Police and Clinic" may be the whole list, unless it is smaller than its overlaps.</summary>
    private static bool MayBeListSizes(Combinations named, IEnumerable<(int Pattern, double People)> cells)
    {
        var people = cells.GroupBy(cell => cell.Pattern, cell => cell.People).ToDictionary(same => same.Key, same => same.Sum());
        return !named.SaysOnly && Enumerable.Range(0, named.Lists.Count).All(list =>
            people.All(cell => (cell.Key >> list & 1) == 0 || cell.Value <= people.GetValueOrDefault(1 << list)));
    }

    private static CountTableNote Describe(Combinations named) =>
        named.IsLettered ? new CountTableNote.ListsLettered(named.Lists) : new CountTableNote.CombinationsRead(named.Lists);
}
