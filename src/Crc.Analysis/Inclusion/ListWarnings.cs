using System.Globalization;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Inclusion;

/// <summary>Signs that a list will bias the estimate: people whom it could never have caught, or dates that were made up.</summary>
internal sealed class ListWarnings(
    int records, IReadOnlyList<PersonRecord> included, IReadOnlyList<PersonRecord> people, InclusionRules rules)
{
    // In a shorter list, a gap is too easily chance.
    private const int EnoughToJudge = 20;

    public IEnumerable<string> All() =>
        new[] { MostlyExcluded(), NewYearBirthdays(), OneSex(), PartOfPeriod(), PartOfArea() }.OfType<string>();

    private static string Day(DateOnly date) => date.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);

    private string? MostlyExcluded() => included.Count * 2 < records
        ? $"The study's rules leave out {records - included.Count:N0} of the {records:N0} records. Check that this is the right list, "
            + "and that its dates, areas and codes are written as the study expects."
        : null;

    /// <summary>One birthday in 365 falls on 1 January. Three or more, at seven times that rate, is hardly ever chance.</summary>
    private string? NewYearBirthdays()
    {
        var dated = people.Count(person => person.DateOfBirth is not null);
        var newYear = people.Count(person => person.DateOfBirth is { DayOfYear: 1 });
        return newYear >= 3 && newYear * 50 > dated
            ? $"{newYear:N0} of {dated:N0} people were born on 1 January, far more than chance would give. That date often stands for "
                + "an unknown birthday, and makes people harder to match. Give the true dates where they are known."
            : null;
    }

    private string? OneSex()
    {
        var sexes = people.Select(person => person.Sex).OfType<Sex>().ToList();
        return sexes.Count >= EnoughToJudge && sexes.TrueForAll(sex => sex == sexes[0])
            ? $"Everyone on the list is {(sexes[0] == Sex.Male ? "male" : "female")}. If the agency serves only one sex, "
                + "the estimate must allow for that; otherwise part of the list is missing."
            : null;
    }

    private string? PartOfPeriod()
    {
        var days = included.Select(record => record.EventDate).OfType<DateOnly>().ToList();
        if (days.Count < EnoughToJudge || rules is not { PeriodStart: { } start, PeriodEnd: { } end })
        {
            return null;
        }

        // Evenly spread dates leave more than a share of 8/n uncovered about 3 times in 1,000.
        var uncovered = 1 - ((days.Max().DayNumber - days.Min().DayNumber + 1.0) / (end.DayNumber - start.DayNumber + 1));
        return uncovered > Math.Max(0.15, 8.0 / days.Count)
            ? $"The contacts run only from {Day(days.Min())} to {Day(days.Max())}, but the study runs from {Day(start)} to {Day(end)}. "
                + "Check that the list covers the whole period."
            : null;
    }

    private string? PartOfArea()
    {
        var areas = people.Select(person => person.Area).OfType<string>().ToList();
        if (areas.Count < EnoughToJudge)
        {
            return null;
        }

        var seen = areas.ToHashSet(StringComparer.OrdinalIgnoreCase);
        var postcodes = people.Select(person => person.Postcode).OfType<string>().ToHashSet();
        var byName = rules.Areas.Where(area => !seen.Contains(area)).ToList();
        var byPostcode = rules.PostcodePrefixes.Where(prefix => !postcodes.Any(code => PostcodePrefix.Covers(prefix, code))).ToList();

        // A list that gives no names of areas, or no postcodes, says nothing about that kind.
        List<string> absent =
            [.. byName.Count < rules.Areas.Count ? byName : [], .. byPostcode.Count < rules.PostcodePrefixes.Count ? byPostcode : []];
        return absent.Count > 0
                ? $"Nobody on the list is from {string.Join(", ", absent.Take(10))}{(absent.Count > 10 ? " and others" : "")}. "
                    + "Check that it covers the whole of the study's area."
            : seen.Count == 1 && rules is { Areas: [], PostcodePrefixes: [] }
                ? "Everyone on the list is from one area. Check that it covers the whole of the study's area."
            : null;
    }
}
