using Crc.Data.Import.Tables;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class ContactFileRefusalWording : MessageWording<ContactFileRefusal>
{
    protected override string Word(ContactFileRefusal message) => message switch
    {
        ContactFileRefusal.MissingColumns => T("""
            The table needs a column headed "contacts" (1, 2, 3 and so on) and one headed "count" with the number of people who were
            seen that many times.
            """),
        ContactFileRefusal.IncompleteRow(var row, var max) => T($"""
            Row {row} needs a number of contacts from 1 to {max:N0}, and a count. Leave out the people who were never seen: they are
            the number to be estimated.
            """),
        ContactFileRefusal.UnclearClass(var row, var cell) =>
            T($"Row {row} has {Quote(cell)} for the number of contacts. Write a whole number, or for the last class one such as 5+."),
        ContactFileRefusal.OpenTooSoon(var row, var cell) => T($"""
            Row {row} has {Quote(cell)}, but the estimate needs the numbers seen exactly once and exactly twice. Give those in rows of
            their own; the rest may be 3+.
            """),
        _ => throw Unworded(message),
    };
}
