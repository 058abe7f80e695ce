using Crc.Analysis;
using Crc.Analysis.SingleList;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>Reads how many people one list saw once, twice and so on: <c>contacts,count</c>, or <c>contacts</c> for each person.</summary>
internal static class ContactTableReader
{
    private const int MaxContacts = 100_000;

    public static Outcome<TableReading<IReadOnlyList<ContactFrequency>>> Read(byte[] content, FileChoices choices)
    {
        var read = CountTable.Read(content, choices, (row, _) => row.Filled.Any(TableHeadings.IsContacts) ? row.Filled.Count() : 0);
        if (read.IsRefused)
        {
            return read.Refusal;
        }

        var table = read.Value;
        var contacts = table.Columns.FirstOrDefault(column => TableHeadings.IsContacts(column.Heading));
        var others = table.Columns.Where(column => column != contacts).ToList();
        var people = others.Find(column => TableHeadings.IsCount(column.Heading))
            ?? others.Find(column => TableHeadings.MayBeCount(column.Heading));
        if (contacts is null || (people is null && !others.All(column => TableHeadings.IsIdentifier(column.Heading))))
        {
            return new ContactFileRefusal.MissingColumns();
        }

        var frequencies = Tally(table, contacts, people);
        ReadingNote[] notes = people is null ? [new ReadingNote.RowForEachPerson()] : [];
        return frequencies.IsRefused
            ? frequencies.Refusal
            : new TableReading<IReadOnlyList<ContactFrequency>>(frequencies.Value, [.. table.Notes, .. notes]);
    }

    private static Outcome<List<ContactFrequency>> Tally(CountTable table, Column contacts, Column? people)
    {
        var times = WholeNumbers.ReadCounts(contacts, table.RowNumbers);
        var counts = table.Counts(people);
        if ((times.Refusal ?? counts.Refusal) is { } refusal)
        {
            return refusal;
        }

        var tally = new SortedDictionary<int, long>();
        foreach (var (row, seen, count) in table.RowNumbers.Zip(times.Value, counts.Value).Where(row => row is not (_, 0, null or 0)))
        {
            if (seen is not (> 0 and <= MaxContacts) || count is null)
            {
                return new ContactFileRefusal.IncompleteRow(row, MaxContacts);
            }

            tally[(int)seen] = tally.GetValueOrDefault((int)seen) + count.Value;
        }

        return tally.Select(entry => new ContactFrequency(entry.Key, entry.Value)).ToList();
    }
}
