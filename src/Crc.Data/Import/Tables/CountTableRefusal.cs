using Crc.Analysis;

namespace Crc.Data.Import.Tables;

/// <summary>Why a table of counts of any kind cannot be read.</summary>
internal abstract record CountTableRefusal : Refusal
{
    public sealed record SeveralSheets(IReadOnlyList<string> Sheets) : CountTableRefusal;

    public sealed record NoHeadings(int Row) : CountTableRefusal;

    public sealed record RepeatedHeading(string Heading) : CountTableRefusal;

    public sealed record TooManyColumns(int Max) : CountTableRefusal;

    public sealed record OverflowingRow(int Row) : CountTableRefusal;
}
