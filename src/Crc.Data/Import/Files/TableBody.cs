using System.Buffers;
using System.Text.RegularExpressions;

namespace Crc.Data.Import.Files;

/// <summary>The data below a table's headings, without the repeated headings, totals and remarks that reports put among them.</summary>
/// <param name="top">The titles, and last the row of headings.</param>
/// <param name="widest">The most cells that a sound row has.</param>
internal sealed partial class TableBody(List<Row> top, Dictionary<int, Column> columns, int widest)
{
    private const int RowsNamedInNote = 10;

    private static readonly SearchValues<char> RuleMarks = SearchValues.Create("-=_*`~|:");

    private readonly KeyValuePair<int, Column>[] kept = [.. columns];
    private readonly List<int> rowNumbers = [];
    private readonly List<int> overflowing = [];
    private readonly List<int> passedOver = [];

    /// <summary>For each index into the columns, the row that a spreadsheet shows.</summary>
    public IReadOnlyList<int> RowNumbers => rowNumbers;

    /// <summary>Rows with more cells than there are headings: a separator inside a value has pushed the rest along.</summary>
    public IReadOnlyList<int> OverflowingRows => overflowing;

    public IReadOnlyList<ReadingNote> Notes => passedOver.Count == 0 ? [] : [NotePassedOver(passedOver)];

    /// <summary>A table of counts keeps its rows of totals, to check them against their parts.</summary>
    public bool KeepsTotals { get; init; }

    public Column this[int column] => columns[column];

    public static ReadingNote NotePassedOver(IReadOnlyList<int> rows) =>
        new ReadingNote.RowsPassedOver([.. rows.Take(RowsNamedInNote)], Math.Max(0, rows.Count - RowsNamedInNote));

    public void Add(Row row)
    {
        if (IsRule(row) || RepeatsTop(row) || (!KeepsTotals && IsTotal(row)) || IsRemark(row) || IsFormatHints(row))
        {
            passedOver.Add(row.Number);
            return;
        }

        rowNumbers.Add(row.Number);
        if (row.Width > widest)
        {
            overflowing.Add(row.Number);
        }

        foreach (var (position, column) in kept)
        {
            column.Add(row[position]);
        }
    }

    private static bool IsRule(Row row) => Array.TrueForAll(row.Cells, cell => !cell.AsSpan().ContainsAnyExcept(RuleMarks));

    private bool RepeatsTop(Row row)
    {
        foreach (var above in top)
        {
            if (row.Cells.AsSpan(0, row.Width).SequenceEqual(above.Cells.AsSpan(0, above.Width), StringComparer.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A label with nothing but sums beside it. A person named Total has other details, and stays.</summary>
    private static bool IsTotal(Row row) =>
        TotalLabel().IsMatch(Array.Find(row.Cells, cell => cell.Length > 0)!)
        && row.Filled.All(cell => Sum().IsMatch(cell) || TotalLabel().IsMatch(cell));

    private bool IsFormatHints(Row row) => rowNumbers.Count == 0 && row.Filled.All(FormatHint().IsMatch);

    private bool IsRemark(Row row) => row.Width == 1 && top[^1].Width > 1 && Remark().IsMatch(row[0]);

    [GeneratedRegex(
        "^(grand |sub-?|sous-|eind)?"
            + @"(total[eis]?|totaal|totales|totaux|sum|summe|somma|suma|gesamt\w*|insgesamt|anzahl|aantal|count)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex TotalLabel();

    [GeneratedRegex(@"^(?!(19|20)\d{6}$)(?!\d+\.\d+\.\d{4}$)(\d[\d.,' ]*( \p{L}+)?|-)$")]
    private static partial Regex Sum();

    [GeneratedRegex(
        @"^[#*(]|: |^-{3}|^(page|pagina|página|seite) \d|^(printed|exported|generated|end of) |^\d+ (rows|records)\b|(\S+ ){6}",
        RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    /// <summary>What a second row of headings holds: "(years)", "dd/mm/yyyy", "M/F".</summary>
    [GeneratedRegex(@"^(\(.*\)|\[.*\]|[dgjtmya]{2,4}([-/.][dgjtmya]{2,4}){2}|\w ?/ ?\w)$", RegexOptions.IgnoreCase)]
    private static partial Regex FormatHint();
}
