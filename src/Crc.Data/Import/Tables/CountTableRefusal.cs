using Crc.Analysis;

namespace Crc.Data.Import.Tables;

/// <summary>Why a table of counts of any kind cannot be read.</summary>
internal abstract record CountTableRefusal : Refusal
{
    public sealed record SeveralSheets(IReadOnlyList<string> Sheets) : CountTableRefusal;

    public sealed record NoHeadings(int Row) : CountTableRefusal;

    public sealed record RepeatedHeading(string Heading) : CountTableRefusal;

    public sealed record BlankLabels(int Row, string Heading) : CountTableRefusal;

    public sealed record WrongTotal(int Row, string Label, long Stated, long Sum) : CountTableRefusal;

    public sealed record TwoBreakdowns(int Row, int OtherRow) : CountTableRefusal;

    public sealed record OverflowingRow(int Row) : CountTableRefusal;
}
