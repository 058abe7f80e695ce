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

    public static string Label(this DateSystem system) => system switch
    {
        DateSystem.Gregorian => T("Gregorian calendar"),
        DateSystem.Buddhist => T("Buddhist era"),
        DateSystem.SolarHijri => T("Solar Hijri calendar (Iran, Afghanistan)"),
        DateSystem.LunarHijri => T("Lunar Hijri calendar"),
        DateSystem.Ethiopian => T("Ethiopian calendar"),
        DateSystem.Minguo => T("Minguo years (Taiwan)"),
        DateSystem.SpreadsheetDays => T("Day numbers of a spreadsheet"),
        DateSystem.DaysFrom1960 => T("Days since 1960 (SAS, Stata)"),
        DateSystem.DaysFrom1970 => T("Days since 1970 (R)"),
        _ => throw new ArgumentOutOfRangeException(nameof(system)),
    };

    public static string Label(this CodePageKind kind) => kind switch
    {
        CodePageKind.Western => T("Western European"),
        CodePageKind.Central => T("Central European"),
        CodePageKind.Turkish => T("Turkish"),
        CodePageKind.Baltic => T("Baltic"),
        CodePageKind.Cyrillic => T("Cyrillic"),
        CodePageKind.Greek => T("Greek"),
        CodePageKind.Hebrew => T("Hebrew"),
        CodePageKind.Arabic => T("Arabic or Persian"),
        CodePageKind.Thai => T("Thai"),
        CodePageKind.SimplifiedChinese => T("Simplified Chinese"),
        CodePageKind.TraditionalChinese => T("Traditional Chinese"),
        CodePageKind.Japanese => T("Japanese"),
        CodePageKind.Korean => T("Korean"),
        CodePageKind.MacWestern => T("Western European (Mac)"),
        CodePageKind.MacCentral => T("Central European (Mac)"),
        CodePageKind.MacCyrillic => T("Cyrillic (Mac)"),
        CodePageKind.DosWestern => T("Western European (DOS)"),
        CodePageKind.DosCentral => T("Central European (DOS)"),
        CodePageKind.DosCyrillic => T("Cyrillic (DOS)"),
        CodePageKind.UnixCentral => T("Central European (ISO)"),
        CodePageKind.UnixCyrillic => T("Cyrillic (KOI8)"),
        CodePageKind.UnixJapanese => T("Japanese (EUC)"),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };

    /// <summary>The code page with some of the file's words as it reads them, by which a person can tell the right one.</summary>
    public static string Label(this CodePageReading reading) => T($"{reading.Kind.Label()}: {string.Join(", ", reading.Words)}");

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
