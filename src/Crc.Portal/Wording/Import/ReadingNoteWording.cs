using Crc.Data.Import;
using Crc.Data.Import.Lists;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class ReadingNoteWording : MessageWording<ReadingNote>
{
    protected override string Word(ReadingNote message) => message switch
    {
        ReadingNote.EncodingInferred(var codePage) => Sentences(
            T($"The file does not name its encoding, and was read as: {codePage.Label()}."),
            T("If accented letters look wrong, save it again."),
            UserFileRefusalWording.SaveAsUtf8),
        ReadingNote.GarbledTextRepaired =>
            T("Some letters had been garbled by a program that opened the file in the wrong encoding. They were put right."),
        ReadingNote.LettersLost(var heading) => Sentences(
            T($"Some names in column {Quote(heading)} have a mark such as ? in place of a letter, so they will be harder to match."),
            T("If your own records have the letters, export them again."),
            UserFileRefusalWording.SaveAsUtf8),
        ReadingNote.HiddenRows(var count, AreIncluded: true) =>
            Plural(count, $"{count:N0} hidden row was read with the others.", $"{count:N0} hidden rows were read with the others."),
        ReadingNote.HiddenRows(var count, AreIncluded: false) =>
            Plural(count, $"{count:N0} hidden row was left out.", $"{count:N0} hidden rows were left out."),
        ReadingNote.VisitRowsJoined(var heading, var count) => Plural(
            count,
            $"{count:N0} row names nobody, and was read as a visit by the person with the same {Quote(heading)}.",
            $"{count:N0} rows name nobody, and were read as visits by the person with the same {Quote(heading)}."),
        ReadingNote.RuleLacksColumn(var rule) => Explain(rule),
        ReadingNote.DatesConverted(var heading, var system) =>
            T($"Dates in column {Quote(heading)} were converted from: {system.Label()}."),
        ReadingNote.ThirteenthMonth(var heading) => T($"""
            Column {Quote(heading)} has a date in month 13. If its dates are Ethiopian, choose that calendar: they were read as
            Gregorian.
            """),
        ReadingNote.MidnightInUtc(var heading) => T($"""
            The times in column {Quote(heading)} look like local midnight written in UTC, so each was read as the day that follows.
            """),
        ReadingNote.UnspacedNamesSplit(var heading) =>
            T($"Names without a space in column {Quote(heading)} were split after the family name, which was taken to come first."),
        ReadingNote.RowsPassedOver(var rows, 0) => T($"Left out as headings, totals or remarks: row {string.Join(", ", rows)}."),
        ReadingNote.RowsPassedOver(var rows, var more) =>
            T($"Left out as headings, totals or remarks: row {string.Join(", ", rows)} and {more:N0} more."),
        ReadingNote.ColumnsUnused(var headings) =>
            T($"Columns not used: {QuoteAll(headings)}. If one holds a field, say so with --map field=column."),
        ReadingNote.AgesInPlaceOfBirthDates =>
            T("The list gives ages in place of dates of birth, so its people will be much harder to match."),
        ReadingNote.PartialBirthDates(var heading) =>
            T($"Column {Quote(heading)} gives only the year of birth, or the year and month, so its people will be harder to match."),
        ReadingNote.NameOrderAssumed(var heading, IsSurnameFirst: true) =>
            T($"Names in column {Quote(heading)} were read with the surname first."),
        ReadingNote.NameOrderAssumed(var heading, IsSurnameFirst: false) =>
            T($"Names in column {Quote(heading)} were read with the forename first."),
        ReadingNote.DatesFitAnotherOrder(var heading) =>
            T($"The dates in column {Quote(heading)} were read in the order given, but they fit another order better. Check them."),
        ReadingNote.TwoDigitYears(var heading, var first, var last) =>
            T($"Two-digit years in column {Quote(heading)} were read as {first} to {last}."),
        ReadingNote.DatesHalfConverted(var heading) => T($"""
            A spreadsheet seems to have converted only those dates in column {Quote(heading)} whose day is 12 or less, and may have
            swapped their day and month. Check a few against your own records.
            """),
        ReadingNote.SexCodingAssumed(var heading, var coding) => Explain(coding, Quote(heading)),
        ReadingNote.PostcodeZerosRestored(var heading) =>
            T($"Short postcodes in column {Quote(heading)} were given back the leading zeros that spreadsheets drop."),
        ReadingNote.EmptyColumnLeftOut(var heading) => T($"Column {Quote(heading)} is empty, and was left out."),
        ReadingNote.RowForEachPerson => T("""The table has no column headed "count", so each row was read as one person."""),
        ReadingNote.TwoMeansAbsent => T("The lists were read with 1 as present and 2 as absent, as in the EMCDDA guidelines."),
        ReadingNote.RepeatedRowsAdded => T("Some rows repeat a combination of lists. Their counts were added together."),
        _ => throw Unworded(message),
    };

    private static string Explain(StudyRule rule) => rule switch
    {
        StudyRule.Period => T("No column gives the date of contact, so the records cannot be checked against the study's period."),
        StudyRule.Ages => T("No column gives an age or a date of birth, so the records cannot be checked against the study's ages."),
        StudyRule.Areas => T("No column gives the area, so the records cannot be checked against the study's areas."),
        StudyRule.Postcodes => T("No column gives the postcode, so the records cannot be checked against the study's postcodes."),
        StudyRule.Codes => T("No column gives diagnosis or drug codes, so the records cannot be checked against the study's codes."),
        _ => throw Unworded(rule),
    };

    private static string Explain(SexCoding coding, string column) => coding switch
    {
        SexCoding.HombreMujer => T($"Sex in column {column} was read with H as male (hombre, homem) and M as female (mujer, mulher)."),
        SexCoding.VaronMujer => T($"Sex in column {column} was read with V as male (varón) and M as female (mujer)."),
        SexCoding.ManVrouw => T($"Sex in column {column} was read with M as male (man) and V as female (vrouw)."),
        SexCoding.Iso5218 => T($"Sex in column {column} was read with 1 as male and 2 as female, following ISO 5218."),
        _ => throw Unworded(coding),
    };
}
