using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>Reads a contingency table: a column for each list, any stratum columns, and either a count or a row for each person.</summary>
internal sealed class CaptureTableReader
{
    private readonly CaptureColumns columns;
    private readonly IReadOnlyList<int> rowNumbers;
    private readonly List<ReadingNote> notes;
    private readonly bool[][] presence;
    private readonly OrderedDictionary<string, (string[] Levels, long?[] Counts)> strata = [];

    private CaptureTableReader(CaptureColumns columns, CountTable table)
    {
        this.columns = columns;
        rowNumbers = table.RowNumbers;
        notes = [.. table.Notes];
        presence = [.. columns.Lists.Select(list => list.Values.Select(cell => Presence.Parse(cell) ?? false).ToArray())];
        if (columns.UsesOneAndTwo)
        {
            notes.Add(new ReadingNote.TwoMeansAbsent());
        }

        if (columns.Count is null)
        {
            notes.Add(new ReadingNote.RowForEachPerson());
        }
    }

    public static Outcome<TableReading<CaptureTable>> Read(byte[] content, FileChoices choices, NamedColumns? named = null)
    {
        var table = CountTable.Read(content, choices, HeadsPresences);
        if (table.IsRefused)
        {
            return table.Refusal;
        }

        var columns = CaptureColumns.Sort(table.Value.Columns, named ?? NamedColumns.None, table.Value.RowNumbers);
        return columns.IsRefused
            ? columns.Refusal
            : new CaptureTableReader(columns.Value, table.Value).Tally(table.Value.Counts(columns.Value.Count));
    }

    /// <summary>Headings are words that stand over marks of presence or numbers.</summary>
    private static int HeadsPresences(Row row, Row next)
    {
        var isData = row.Filled.Any(cell => WholeNumbers.Number(cell) is not null)
            || row.Filled.All(cell => Presence.Parse(cell) is not null);
        return isData || row.Filled.Count() < 2 || !next.Filled.Any(cell => Presence.Parse(cell) is not null) ? 0 : row.Filled.Count();
    }

    private Outcome<TableReading<CaptureTable>> Tally(Outcome<long?[]> counts)
    {
        var refusal = counts.Refusal
            ?? Enumerable.Range(0, rowNumbers.Count)
                .Select(index => Add(index, counts.Value[index]))
                .FirstOrDefault(fault => fault is not null);
        if (refusal is not null)
        {
            return refusal;
        }

        var table = new CaptureTable(
            [.. columns.Lists.Select(list => list.Heading)],
            [.. columns.Variables.Select(variable => variable.Heading)],
            [.. strata.Values.Select(stratum => new Stratum(stratum.Levels, [.. stratum.Counts.Select(count => count ?? 0)]))]);
        return table.Observed == 0
            ? new CaptureFileRefusal.CountsNobody()
            : new TableReading<CaptureTable>(table, [.. notes.Distinct()]);
    }

    private Refusal? Add(int index, long? count)
    {
        var pattern = columns.Lists.Select((list, bit) => presence[bit][list.PositionOf(index)] ? 1 << bit : 0).Sum();
        if (pattern == 0)
        {
            return count > 0 ? new CaptureFileRefusal.CountsTheUnseen(rowNumbers[index], columns.UsesOneAndTwo) : null;
        }

        if (count is null)
        {
            return new CaptureFileRefusal.NoCount(rowNumbers[index]);
        }

        if (columns.Weight is { } weight && Presence.Code(weight[index]) is not "1")
        {
            return new CaptureFileRefusal.NoWeight(rowNumbers[index]);
        }

        string[] levels = [.. columns.Variables.Select(variable => variable[index] is "" or "NA" ? CaptureTable.Unknown : variable[index])];
        var key = string.Join('\n', levels).ToUpperInvariant();
        if (!strata.TryGetValue(key, out var stratum))
        {
            strata[key] = stratum = (levels, new long?[1 << columns.Lists.Count]);
        }

        var cells = stratum.Counts;
        if (cells[pattern] is not null && columns.Count is not null)
        {
            notes.Add(new ReadingNote.RepeatedRowsAdded());
        }

        cells[pattern] = (cells[pattern] ?? 0) + count;
        return strata.Count > CaptureTable.MaxStrata
            ? new CaptureFileRefusal.TooManyStrata([.. columns.Variables.Select(variable => variable.Heading)], CaptureTable.MaxStrata)
            : null;
    }
}
