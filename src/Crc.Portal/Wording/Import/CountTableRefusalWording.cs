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
        CountTableRefusal.TooManyColumns(var max) =>
            T($"A table of counts has a limit of {max:N0} columns. Remove those that are not needed."),
        CountTableRefusal.OverflowingRow(var row) =>
            T($"Row {row} has more cells than there are headings. Write numbers without separators, and head every column."),
        _ => throw Unworded(message),
    };
}
