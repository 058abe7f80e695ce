using Crc.Analysis;
using Crc.Analysis.SingleList;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>Reads how many people one list saw once, twice and so on: <c>contacts,count</c>, or <c>contacts</c> for each person.</summary>
internal static class ContactTableReader
{
    private const int MaxContacts = 100_000;

    /// <summary>Chao's and Zelterman's estimators need the numbers seen exactly once and exactly twice.</summary>
    private const int MinOpenClass = 3;

    private static readonly CountFile File = new((row, _) => row.Filled.Any(TableHeadings.IsContacts) ? row.Filled.Count() : 0);

    public static Outcome<TableReading<IReadOnlyList<ContactFrequency>>> Read(byte[] content, FileChoices choices) =>
        File.Read(content, choices, Read);

    private static Outcome<TableReading<IReadOnlyList<ContactFrequency>>> Read(CountTable table)
    {
        if (FindContacts(table) is not { } contacts
            || (FindPeople(table) is null
                && !table.Columns.All(column => column == contacts || TableHeadings.IsIdentifier(column.Heading))))
        {
            return new ContactFileRefusal.MissingColumns();
        }

        var filled = FindPeople(table) is null
            ? table.Noting(new ReadingNote.RowForEachPerson())
            : WrittenOnce.Fill(table, [.. table.Columns.Where(column => column != contacts && column.MayHoldCounts())]);
        return filled.Refusal ?? Tally(filled.Value.PassOver(FindSums(filled.Value)));
    }

    private static Column? FindContacts(CountTable table) =>
        table.Columns.FirstOrDefault(column => TableHeadings.IsContacts(column.Heading));

    private static Column? FindPeople(CountTable table) =>
        table.Columns.FirstOrDefault(column => TableHeadings.IsCount(column.Heading))
        ?? table.Columns.FirstOrDefault(column => TableHeadings.MayBeCount(column.Heading));

    /// <summary>The rows that give no number of contacts, and either say "Total" or hold the sum of the rest.</summary>
    private static List<int> FindSums(CountTable table)
    {
        var contacts = FindContacts(table)!;
        var people = FindPeople(table)?.Numbers();
        var isClass = contacts.ReadEach(cell => ContactClass.Parse(cell) is not null);
        var sum = table.Rows.Where(row => isClass[row]).Sum(row => people?[row]);
        var saysTotal = table.Columns
            .Where(column => people is null || column == contacts)
            .Select(column => column.ReadEach(TotalWords.IsTotal))
            .ToList();
        return
        [
            .. table.Rows.Where(row => saysTotal.Exists(says => says[row])
                || (!isClass[row] && (people?[row] == sum || table.Columns.Any(column => TotalWords.IsTotal(column[row]))))),
        ];
    }

    private static Outcome<TableReading<IReadOnlyList<ContactFrequency>>> Tally(CountTable table)
    {
        var contacts = FindContacts(table)!;
        var people = FindPeople(table);
        var variables = table.Columns
            .Where(column => people is not null && column != contacts && (TableHeadings.IsStratum(column.Heading) || !column.IsNumeric()))
            .Where(column => column != people && !TableHeadings.IsPercentage(column.Heading))
            .ToList();
        var classes = contacts.ReadEach(ContactClass.Parse);
        var cells = ReadCells(table, classes, variables);
        if (cells.IsRefused)
        {
            return cells.Refusal;
        }

        var open = table.Rows.Where(row => classes[row] is { IsOpen: true })
            .OrderBy(row => classes[row]!.Value.Contacts)
            .FirstOrDefault(-1);
        var from = open < 0 ? int.MaxValue : (int)Math.Min(MaxContacts, classes[open]!.Value.Contacts);
        if (from < MinOpenClass)
        {
            return new ContactFileRefusal.OpenTooSoon(table.RowNumbers[open], contacts[open]);
        }

        var margins = new Margins(variables.ConvertAll(column => column.Heading), cells.Value);
        var frequencies = margins.Kept
            .GroupBy(cell => Math.Min(cell.Kind, from), cell => cell.People)
            .Select(same => new ContactFrequency(same.Key, same.Sum(), OrMore: same.Key == from))
            .OrderBy(frequency => frequency.Contacts);
        Message[] notes = [.. table.Notes, .. margins.Notes, .. open < 0 ? [] : new[] { new CountTableNote.OpenClass(from) }];
        return (margins.Refusal ?? margins.WrongTotal) is { } refusal
            ? refusal
            : new TableReading<IReadOnlyList<ContactFrequency>>([.. frequencies], notes);
    }

    private static Outcome<List<CountedCell>> ReadCells(CountTable table, ContactClass?[] classes, List<Column> variables)
    {
        var contacts = FindContacts(table)!;
        var counts = table.Counts(FindPeople(table));
        if (counts.IsRefused)
        {
            return counts.Refusal;
        }

        var levels = variables.ConvertAll(StratumLevels.Read);
        var cells = new List<CountedCell>();
        foreach (var (index, row) in table.RowNumbers.Index())
        {
            switch (classes[index]?.Contacts, counts.Value[index])
            {
                case (0, null or 0):
                    break;
                case ( > 0 and <= MaxContacts and var seen, { } people):
                    cells.Add(new(row, [.. levels.Select(column => column[index])], (int)seen, people));
                    break;
                case (null, _) when !MissingValue.Is(contacts[index]):
                    return new ContactFileRefusal.UnclearClass(row, contacts[index]);
                default:
                    return new ContactFileRefusal.IncompleteRow(row, MaxContacts);
            }
        }

        return cells;
    }
}
