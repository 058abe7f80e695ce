using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage;

/// <summary>Works out the day on which a list's ages were true, for its records that have no date of contact.</summary>
internal static class AgeDates
{
    private const int MinNamesakes = 3;
    private const double MinShareAgreeing = 0.3;

    // Ages that are compared only with each other can be reckoned from any day.
    private static readonly DateOnly AnyDay = new(2000, 7, 1);

    /// <returns>Null if the list needs no such day, or nothing shows it.</returns>
    public static DateOnly? Infer(NamedList list, IReadOnlyList<NamedList> lists)
    {
        var undated = list.Records.Where(record => record is { Age: not null, EventDate: null } && !HasBirth(record)).ToArray();
        var all = lists.SelectMany(each => each.Records);
        return undated.Length == 0
            ? null
            : MedianContact(list.Records) ?? FromNamesakes(undated, all) ?? MedianContact(all) ?? (all.Any(HasBirth) ? null : AnyDay);
    }

    private static bool HasBirth(PersonRecord record) => DateDigits.FromRecord(record) != 0;

    private static DateOnly? MedianContact(IEnumerable<PersonRecord> records) =>
        records.Select(record => record.EventDate).OfType<DateOnly>().Order().ToArray() is { Length: > 0 } days
            ? days[days.Length / 2]
            : null;

    /// <summary>Where two records are one person, the birth date of one and the age of the other point to the same year or so.</summary>
    private static DateOnly? FromNamesakes(PersonRecord[] undated, IEnumerable<PersonRecord> all)
    {
        var births = all.Where(HasBirth).ToLookup(Identity, DateDigits.FromRecord);
        var months = undated.Where(record => Identity(record).Length > 0)
            .Select(record => (Age: record.Age!.Value, Births: births[Identity(record)].Distinct().Take(2).ToArray()))
            .Where(namesake => namesake.Births.Length == 1)
            .Select(namesake => MiddleMonth(namesake.Births[0]) + (namesake.Age * 12) + 6)
            .Order()
            .ToArray();
        var densest = months.Distinct()
            .Select(start => Array.FindAll(months, month => month >= start && month <= start + 12))
            .MaxBy(year => year.Length) ?? [];
        return densest.Length >= Math.Max(MinNamesakes, MinShareAgreeing * months.Length) && densest[^1] / 12 <= DateOnly.MaxValue.Year
            ? DateOnly.MinValue.AddMonths(Math.Max(densest[densest.Length / 2] - 12, 0))
            : null;
    }

    private static int MiddleMonth(int birth) => (DateDigits.Months(birth).First + DateDigits.Months(birth).Last) / 2;

    private static string Identity(PersonRecord record) =>
        MatchText.Normalise(record.Forename + record.Surname) is { Length: > 2 } name ? name : MatchText.Normalise(record.SharedNumber);
}
