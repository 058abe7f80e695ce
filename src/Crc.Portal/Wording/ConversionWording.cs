using Crc.Analysis.Linkage.Harmonising;

namespace Crc.Portal.Wording;

internal static class ConversionWording
{
    private const int DaysBetweenExcelSystems = 1462;

    public static string Label(this ConvertedField field) => field switch
    {
        ConvertedField.DateOfBirth => T("Date of birth"),
        ConvertedField.Names => T("Names"),
        _ => T("Sex"),
    };

    /// <summary>What was found, and what was done about it.</summary>
    public static string Describe(this Conversion conversion) => Sentences(conversion.DescribeDifference(), DescribeScope(conversion));

    public static string DescribeDifference(this Conversion conversion)
    {
        var list = conversion.List;
        var other = conversion.Reference;
        var amount = conversion.Rewriting.Amount;
        return conversion.Rewriting.Kind switch
        {
            RewritingKind.Ethiopian => T($"List {list} has dates of birth in the Ethiopian calendar, unlike list {other}."),
            RewritingKind.Buddhist => T($"List {list} has dates of birth in the Buddhist calendar, unlike list {other}."),
            RewritingKind.SolarHijri => T($"List {list} has dates of birth in the Solar Hijri calendar, unlike list {other}."),
            RewritingKind.LunarHijri => T($"List {list} has dates of birth in the lunar Hijri calendar, unlike list {other}."),
            RewritingKind.DayAndMonth => T($"List {list} has dates of birth with the day and month swapped, compared with list {other}."),
            RewritingKind.Days => Sentences(DescribeDays(list, other, amount), ExplainDays(Math.Abs(amount))),
            RewritingKind.Years => DescribeYears(list, other, amount),
            RewritingKind.SurnameFirst => T($"List {list} has names in another order than list {other}, with the surname first."),
            RewritingKind.NamesExchanged => T($"List {list} has forenames and surnames in the opposite order to list {other}."),
            RewritingKind.SurnameLast => T($"List {list} divides names into forename and surname at another word than list {other}."),
            _ => T($"List {list} has the codes for male and female the opposite way round to list {other}."),
        };
    }

    /// <summary>For a protected edition, which names no list and gives no count.</summary>
    public static string StateConverted(this ConvertedField field) => field switch
    {
        ConvertedField.DateOfBirth => T("The lists did not all write dates of birth in one way, so these were converted before matching."),
        ConvertedField.Names => T("The lists did not all write names in one order, so these were converted before matching."),
        _ => T("The lists did not all code sex in one way, so it was converted before matching."),
    };

    private static string DescribeScope(Conversion conversion)
    {
        var records = conversion.Records;
        return conversion.Scope switch
        {
            ConversionScope.WholeList => Plural(
                records, $"Before linking, {records:N0} record was converted.", $"Before linking, {records:N0} records were converted."),
            ConversionScope.MatchingRecords => Sentences(
                T("Only a part of the list is written so."),
                Plural(
                    records,
                    $"Before linking, {records:N0} record that then agreed with another list was converted.",
                    $"Before linking, {records:N0} records that then agreed with another list were converted."),
                T("The rest stayed as written.")),
            ConversionScope.Impossible =>
                T("Only a part of the list is written so, and these identifiers cannot show which. Nothing was converted."),
            _ => T("The conversion is turned off."),
        };
    }

    private static string DescribeDays(string list, string other, int added) => added > 0
        ? Plural(
            added,
            $"List {list} has dates of birth {added:N0} day earlier than the same people's on list {other}.",
            $"List {list} has dates of birth {added:N0} days earlier than the same people's on list {other}.")
        : Plural(
            -added,
            $"List {list} has dates of birth {-added:N0} day later than the same people's on list {other}.",
            $"List {list} has dates of birth {-added:N0} days later than the same people's on list {other}.");

    private static string DescribeYears(string list, string other, int added) => added > 0
        ? Plural(
            added,
            $"List {list} has dates of birth {added:N0} year earlier than the same people's on list {other}.",
            $"List {list} has dates of birth {added:N0} years earlier than the same people's on list {other}.")
        : Plural(
            -added,
            $"List {list} has dates of birth {-added:N0} year later than the same people's on list {other}.",
            $"List {list} has dates of birth {-added:N0} years later than the same people's on list {other}.");

    private static string? ExplainDays(int days) => days switch
    {
        1 => T("That happens when local midnight is exported in UTC."),
        DaysBetweenExcelSystems => T("That is the gap between the 1900 and 1904 date systems of spreadsheets."),
        _ => null,
    };
}
