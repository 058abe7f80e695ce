using Crc.Data.Import.Values;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class CountCellRefusalWording : MessageWording<CountCellRefusal>
{
    protected override string Word(CountCellRefusal message) => message switch
    {
        CountCellRefusal.AmbiguousSeparator(var heading, var example) => T($"""
            The numbers in column {Quote(heading)}, such as {Quote(example)}, could be thousands or have three decimals. Write them
            with digits alone.
            """),
        CountCellRefusal.NotACount(var row, var heading, var cell, var fault) => Sentences(
            Explain(fault, row, Quote(cell), Quote(heading)),
            T("Write the number of people: a whole number, 0 or more.")),
        _ => throw Unworded(message),
    };

    private static string Explain(CountFault fault, int row, string cell, string column) => fault switch
    {
        CountFault.NotANumber => T($"Row {row} has {cell} in column {column}, which is not a number."),
        CountFault.Negative => T($"Row {row} has {cell} in column {column}, which is negative."),
        CountFault.TooLarge => T($"Row {row} has {cell} in column {column}, which is too large."),
        CountFault.Fractional => T($"Row {row} has {cell} in column {column}, which is not a whole number."),
        _ => throw Unworded(fault),
    };
}
