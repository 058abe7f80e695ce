using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>Why no rows can be read from a file, whatever it was meant to hold.</summary>
internal abstract record UserFileRefusal : Refusal
{
    public sealed record Empty : UserFileRefusal;

    public sealed record TooLarge(int MaxMegabytes) : UserFileRefusal;

    public sealed record TooLargeUnpacked(int MaxGigabytes) : UserFileRefusal;

    public sealed record TooMuchSharedText(int MaxMegabytes) : UserFileRefusal;

    /// <summary>Styles, names, merged cells and whatever else a workbook has beside its cells.</summary>
    public sealed record TooMuchFormatting(int MaxMegabytes) : UserFileRefusal;

    public sealed record TooManyParts(int Max) : UserFileRefusal;

    public sealed record TooManyRows(int Max) : UserFileRefusal;

    public sealed record TooManyColumns(int Max) : UserFileRefusal;

    public sealed record TooManySheets(int Max) : UserFileRefusal;

    /// <param name="Row">Null when the cell was found before the workbook's rows were read.</param>
    public sealed record CellTooLong(int? Row, int MaxLength) : UserFileRefusal;

    public sealed record EndlessRow(int Row, int MaxColumns, int MaxCellLength) : UserFileRefusal;

    public sealed record UnclosedQuote(int Row) : UserFileRefusal;

    public sealed record WrongFormat(ForeignFormat Format) : UserFileRefusal;

    public sealed record NotText : UserFileRefusal;

    public sealed record UnknownCodePage(string Name) : UserFileRefusal;

    public sealed record MixedEncodings(int Line) : UserFileRefusal;

    public sealed record UnrecognisedEncoding : UserFileRefusal;

    public sealed record DamagedWorkbook : UserFileRefusal;

    public sealed record PasswordProtected : UserFileRefusal;

    public sealed record NoSuchSheet(string Chosen, IReadOnlyList<string> Sheets) : UserFileRefusal;

    public sealed record NoRows(int HeadingRow) : UserFileRefusal;
}
