using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>Says how much a row looks like the headings of the table that is wanted; 0 for not at all.</summary>
internal delegate int HeadingScore(Row row, Row next);

/// <summary>A table found in a user's file: its sheet and its headings, below whatever titles stand above them.</summary>
internal sealed class SheetTable
{
    private const int RowsSearched = 100;
    private const int ConvincingScore = 3;

    private readonly List<Row> head;
    private readonly int headingIndex;

    private SheetTable(Sheet sheet, List<Row> head, HeadingScore scoreOf)
    {
        Sheet = sheet;
        this.head = head;
        var scores = head.Select((row, index) => scoreOf(row, index + 1 < head.Count ? head[index + 1] : new Row(0, []))).ToList();
        Score = scores.Max();

        // When nothing is recognised, the first row that fills most of the table's width is the best guess.
        var widest = head.Max(row => row.Filled.Count());
        headingIndex = Score > 0 ? scores.IndexOf(Score) : head.FindIndex(row => row.Filled.Count() * 3 >= widest * 2);
        Headings = NameColumns(HeadingRow, sheet is TextSheet ? HeadingRow.Cells.Length : head.Max(row => row.Width));
    }

    public Sheet Sheet { get; }

    public int Score { get; }

    public Row HeadingRow => head[headingIndex];

    /// <summary>A different name for each column. One with no heading, or with a repeated one, is named by its letter.</summary>
    /// <remarks>Stored answers and <c>--map</c> refer to columns by these names, so they are the same in every language.</remarks>
    public IReadOnlyList<string> Headings { get; }

    /// <summary>The row just above the headings, which is empty if there is none.</summary>
    public Row RowAbove => headingIndex > 0 && head[headingIndex - 1].Number + 1 == HeadingRow.Number ? head[headingIndex - 1] : new(0, []);

    /// <summary>The first rows below the headings.</summary>
    public IEnumerable<Row> Preview => head.Skip(headingIndex + 1);

    /// <summary>The sheets that look about as much like the wanted table as this one, itself included.</summary>
    public IReadOnlyList<string> LikelySheets { get; private set; } = [];

    /// <summary>Every sheet that could have been chosen.</summary>
    public IReadOnlyList<string> SheetNames { get; private set; } = [];

    public static Outcome<SheetTable> Find(byte[] content, FileChoices choices, HeadingScore scoreOf)
    {
        var file = UserFile.Open(content, choices.Encoding);
        var sheets = file.IsRefused ? file : Candidates(file.Value, choices.Sheet);
        if (sheets.IsRefused)
        {
            return sheets.Refusal;
        }

        var tables = new List<SheetTable>();
        Refusal? unreadable = null;
        foreach (var sheet in sheets.Value)
        {
            var head = new List<Row>();
            var refusal = sheet.Scan(row =>
            {
                head.Add(row);
                return head.Count < RowsSearched;
            });
            unreadable ??= refusal;
            if (head.Count > 0)
            {
                tables.Add(new SheetTable(sheet, head, scoreOf));
            }
        }

        // A fault in another sheet need not stop the reading, provided that this one is plainly the table.
        var best = tables.MaxBy(table => (table.Preview.Any(), table.Score, table.head.Count));
        if (best is null || (unreadable is not null && (best.Score < ConvincingScore || sheets.Value.Length == 1)))
        {
            return unreadable ?? new UserFileRefusal.Empty();
        }

        best.SheetNames = [.. file.Value.Where(sheet => sheet.Name.Length > 0 && !sheet.IsHidden).Select(sheet => sheet.Name)];
        best.LikelySheets = [.. tables.Where(table => table.Rivals(best)).Select(table => table.Sheet.Name)];
        return best;
    }

    /// <summary>The letters by which a spreadsheet names a column.</summary>
    public static string ColumnLetter(int column) => (column < 26 ? "" : ColumnLetter((column / 26) - 1)) + (char)('A' + (column % 26));

    /// <summary>Reads the whole table, keeping only the given columns.</summary>
    /// <param name="select">Gives each row as it is to be read, or null to leave it out.</param>
    public Outcome<TableBody> Load(IEnumerable<int> columns, Func<Row, Row?>? select = null)
    {
        var kept = columns.ToDictionary(column => column, column => new Column(Headings[column]));
        var body = new TableBody(head[..(headingIndex + 1)], kept, widest: Sheet is TextSheet ? Headings.Count : FileLimits.MaxColumns);
        var refusal = Sheet.Scan(row =>
        {
            if (row.Number > HeadingRow.Number && (select is null ? row : select(row)) is { } selected)
            {
                body.Add(selected);
            }

            return true;
        });
        if (refusal is not null)
        {
            return refusal;
        }

        return body.RowNumbers.Count > 0 ? body : new UserFileRefusal.NoRows(HeadingRow.Number);
    }

    private bool Rivals(SheetTable best) => Score > 0 && Score * 3 >= best.Score * 2 && Preview.Any();

    private static Outcome<Sheet[]> Candidates(Sheet[] sheets, string? chosen)
    {
        if (chosen is null || sheets is [TextSheet])
        {
            return Array.FindAll(sheets, sheet => !sheet.IsHidden);
        }

        var named = sheets.FirstOrDefault(sheet => sheet.Name.Equals(chosen.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? (int.TryParse(chosen, out var position) ? sheets.ElementAtOrDefault(position - 1) : null);
        return named is null ? new UserFileRefusal.NoSuchSheet(chosen, [.. sheets.Select(sheet => sheet.Name)]) : new[] { named };
    }

    private static List<string> NameColumns(Row row, int width)
    {
        var names = new List<string>();
        for (var column = 0; column < Math.Min(width, FileLimits.MaxColumns); column++)
        {
            var name = row[column].Length == 0 ? $"Column {ColumnLetter(column)}" : row[column];
            while (names.Contains(name, StringComparer.OrdinalIgnoreCase))
            {
                name += $" (column {ColumnLetter(column)})";
            }

            names.Add(name);
        }

        return names;
    }
}
