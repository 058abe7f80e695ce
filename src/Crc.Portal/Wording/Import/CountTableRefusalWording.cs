using Crc.Data.Import.Tables;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class CountTableRefusalWording : MessageWording<CountTableRefusal>
{
    protected override string Word(CountTableRefusal message) => message switch
    {
        CountTableRefusal.SeveralSheets(var sheets) => T($"The sheets {QuoteAll(sheets)} each hold a table. Choose one sheet."),
        CountTableRefusal.NoHeadings(var row) =>
            T($"The table has no column headings: row {row} holds numbers. Insert a row that names each column."),
        CountTableRefusal.RepeatedHeading(var heading) => T($"Two columns are headed {Quote(heading)}. Give each its own name."),
        CountTableRefusal.BlankLabels(var row, var heading) => T($"""
            Row {row} has a blank in column {Quote(heading)}, and it is not clear which group the row belongs to. Write the value in every
            row, or "unknown" where it is not known.
            """),
        CountTableRefusal.WrongTotal(var row, var label, var stated, var sum) => T($"""
            {Quote(label)} in row {row} looks like a total, but it is {stated:N0} and its parts add up to {sum:N0}. Correct the numbers
            or remove the totals. People who are in none of the parts can be given as "unknown".
            """),
        CountTableRefusal.TwoBreakdowns(var row, var other) => T($"""
            Rows {row} and {other} divide the same people in different ways, so the table would count them twice. Keep one breakdown, or
            give a row for each combination of the two.
            """),
        CountTableRefusal.OverflowingRow(var row) =>
            T($"Row {row} has more cells than there are headings. Write numbers without separators, and head every column."),
        _ => throw Unworded(message),
    };
}
