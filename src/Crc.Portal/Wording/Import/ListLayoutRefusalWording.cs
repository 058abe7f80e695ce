using Crc.Data.Import.Lists;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class ListLayoutRefusalWording : MessageWording<ListLayoutRefusal>
{
    protected override string Word(ListLayoutRefusal message) => message switch
    {
        ListLayoutRefusal.NoHeadings(var row) => T($"""
            The list has no column headings: row {row} already holds data. Insert a row above it that names each column, such as
            Forename, Surname, Date of birth.
            """),
        ListLayoutRefusal.RivalColumns(var use, var headings) =>
            T($"""More than one column gives "{use.Label()}": {QuoteAll(headings)}. Choose the one to use."""),
        ListLayoutRefusal.IncompleteBirthDate =>
            T("A date of birth in parts needs a column each for the day, the month and the year. Say which they are."),
        ListLayoutRefusal.DatesInTheFuture(var heading) => T($"""
            Most dates in column {Quote(heading)} are years in the future. If they are in another calendar, such as Bikram Sambat,
            convert them to the Gregorian one. Otherwise check their century.
            """),
        ListLayoutRefusal.MissingColumns(var fields) => T($"""
            The study needs a column for: {string.Join(", ", fields.Select(field => field.Label()))}. Say which column holds it, or
            add one to the file.
            """),
        ListLayoutRefusal.NoIdentifier(var headings) => T($"""
            No column was recognised as a name, a date of birth or a shared number among {QuoteAll(headings)}. Say which column holds
            what.
            """),
        _ => throw Unworded(message),
    };
}
