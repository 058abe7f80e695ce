using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;

namespace Crc.Portal.Wording;

/// <summary>The columns of an agency's file, and how they were read.</summary>
internal static class ListReadingWording
{
    public static string Label(this ColumnUse use) => use.Role switch
    {
        ColumnRole.Ignored => T("Not used"),
        ColumnRole.Category => use.Category ?? "",
        ColumnRole.SurnamePrefix => T("Prefix of the surname (van, de)"),
        ColumnRole.SecondSurname => T("Second surname"),
        ColumnRole.FullName => T("Whole name, forename first"),
        ColumnRole.FullNameSurnameFirst => T("Whole name, surname first"),
        ColumnRole.Initials => T("Both initials, forename first"),
        ColumnRole.InitialsSurnameFirst => T("Both initials, surname first"),
        ColumnRole.BirthDay => T("Day of birth"),
        ColumnRole.BirthMonth => T("Month of birth"),
        ColumnRole.BirthYear => T("Year of birth"),
        _ => use.Fields()[0].Label(),
    };

    public static string Label(this DateOrder order) => order switch
    {
        DateOrder.Dmy => T("Day first"),
        DateOrder.Mdy => T("Month first"),
        DateOrder.Ymd => T("Year first"),
        _ => throw new ArgumentOutOfRangeException(nameof(order)),
    };

    /// <summary>The column's own heading, with its letter where the heading is missing or repeated.</summary>
    public static string Label(this ListColumn column, SheetTable table)
    {
        var written = table.HeadingRow[column.Position];
        var letter = SheetTable.ColumnLetter(column.Position);
        return written is "" ? T($"Column {letter}")
            : written == column.Heading ? written
            : T($"{written} (column {letter})");
    }

    /// <summary>Words each different problem once, since a list may have the same one in a million rows.</summary>
    public static IEnumerable<(int Row, Field? Field, string Message)> InWords(this IEnumerable<RowProblem> problems)
    {
        var worded = new Dictionary<CellProblem, string>();
        foreach (var (row, field, problem) in problems)
        {
            if (!worded.TryGetValue(problem, out var message))
            {
                worded[problem] = message = problem.InWords();
            }

            yield return (row, field, message);
        }
    }
}
