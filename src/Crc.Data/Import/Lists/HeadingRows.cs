using System.Text.RegularExpressions;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>Headings that take more than one row: labels above variable names, tags, or "Name" above "First" and "Last".</summary>
internal static partial class HeadingRows
{
    private const int MaxFurtherRows = 3;

    public static bool IsHeading(string cell) => HeadingForms.FindRole(cell) is not null || HeadingForms.IsBareName(cell);

    public static bool LooksLikeData(string cell) => cell.Length > 4 && WrittenDate.Parse(cell, default) is not null;

    /// <summary>The rows just below the table's headings that are headings too.</summary>
    public static List<Row> FindFurther(SheetTable table) => [.. table.Preview.Take(MaxFurtherRows).TakeWhile(IsHeadings)];

    /// <returns>For each column, the text by which it is best recognised.</returns>
    public static IReadOnlyList<string> Combine(SheetTable table, IReadOnlyList<Row> further)
    {
        var above = table.RowAbove;
        var isLowerHalf = above.Filled.Count() > 1 && above.Filled.Any(IsHeading) && !above.Filled.Any(LooksLikeData)
            && above.Cells.Where((cell, column) => table.HeadingRow[column] is "").Any(IsHeading);
        if (!isLowerHalf && further.Count == 0)
        {
            return table.Headings;
        }

        var upper = isLowerHalf ? above : table.HeadingRow;
        var lower = isLowerHalf ? table.HeadingRow : further[0];
        return [.. table.Headings.Select((_, column) => Combine(upper, lower, column))];
    }

    private static string Combine(Row upper, Row lower, int column)
    {
        var isUnderGroup = lower[column] is not "" && (upper[column] is "" || (upper[column + 1] is "" && lower[column + 1] is not ""));
        if (isUnderGroup && (IsHeading(lower[column]) || HeadingVocabulary.BareDatePartOf(lower[column]) is not null))
        {
            var group = upper.Cells.Take(column + 1).LastOrDefault(cell => cell is not "") ?? "";
            return HeadingForms.IsOfSomebodyElse(group) ? "" : lower[column];
        }

        return IsHeading(upper[column]) || lower[column] is "" || HeadingForms.IsOfSomebodyElse(upper[column])
            ? upper[column]
            : lower[column];
    }

    private static bool IsHeadings(Row row)
    {
        var filled = row.Filled.ToList();
        var known = filled.Count(cell => IsHeading(cell) || HeadingVocabulary.BareDatePartOf(cell) is not null);
        return filled.TrueForAll(cell => Tag().IsMatch(cell) && !CellText.IsError(cell))
            || (known >= 2 && known * 4 >= filled.Count && !IsPerson(filled));
    }

    /// <summary>Somebody may be called Dag Born, but then has a date or a number too, or a sex.</summary>
    private static bool IsPerson(List<string> cells) =>
        cells.Exists(cell => LooksLikeData(cell) || cell.All(char.IsAsciiDigit))
        || (cells.Count(cell => cell is "M" or "F" || SexColumn.ParseWord(cell) is not null) == 1);

    /// <summary>A hashtag of the Humanitarian Exchange Language, or what Qualtrics puts below its questions.</summary>
    [GeneratedRegex(@"^(#[A-Za-z]\w+( ?\+\w+)*|\{""ImportId"".*)$")]
    private static partial Regex Tag();
}
