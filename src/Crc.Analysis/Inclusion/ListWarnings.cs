using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Inclusion;

/// <summary>Looks through a list for each <see cref="ListWarning"/>.</summary>
internal sealed class ListWarnings(
    int records, IReadOnlyList<PersonRecord> included, IReadOnlyList<PersonRecord> people, InclusionRules rules)
{
    // In a shorter list, a gap is too easily chance.
    private const int MinToJudge = 20;
    private const int MaxAreasNamed = 10;

    public IEnumerable<ListWarning> Find() =>
        new[] { MostlyExcluded(), NewYearBirthdays(), OneSex(), PartOfPeriod(), PartOfArea() }.OfType<ListWarning>();

    private ListWarning.MostlyExcluded? MostlyExcluded() => included.Count * 2 < records ? new(records - included.Count, records) : null;

    /// <summary>One birthday in 365 falls on 1 January. Three or more, at seven times that rate, is hardly ever chance.</summary>
    private ListWarning.NewYearBirthdays? NewYearBirthdays()
    {
        var dated = people.Count(person => person.DateOfBirth is not null);
        var newYear = people.Count(person => person.DateOfBirth is { DayOfYear: 1 });
        return newYear >= 3 && newYear * 50 > dated ? new(newYear, dated) : null;
    }

    private ListWarning.OneSex? OneSex()
    {
        var sexes = people.Select(person => person.Sex).OfType<Sex>().ToList();
        return sexes.Count >= MinToJudge && sexes.TrueForAll(sex => sex == sexes[0]) ? new(sexes[0]) : null;
    }

    private ListWarning.PartOfPeriod? PartOfPeriod()
    {
        var days = included.Select(record => record.EventDate).OfType<DateOnly>().ToList();
        if (days.Count < MinToJudge || rules is not { PeriodStart: { } start, PeriodEnd: { } end })
        {
            return null;
        }

        // Evenly spread dates leave more than a share of 8/n uncovered about 3 times in 1,000.
        var uncovered = 1 - ((days.Max().DayNumber - days.Min().DayNumber + 1.0) / (end.DayNumber - start.DayNumber + 1));
        return uncovered > Math.Max(0.15, 8.0 / days.Count) ? new(days.Min(), days.Max(), start, end) : null;
    }

    private ListWarning? PartOfArea()
    {
        var areas = people.Select(person => person.Area).OfType<string>().ToList();
        if (areas.Count < MinToJudge)
        {
            return null;
        }

        var seen = areas.Distinct().ToHashSet(Spelling.Comparer);
        var renamings = new Renamings(rules.Renamings);
        var postcodes = people.Select(person => person.Postcode).OfType<string>().ToHashSet();
        var byName = rules.Areas.Where(area => !seen.Contains(renamings.Apply(Level.AreaVariable, area))).ToList();
        var byPostcode = rules.PostcodePrefixes.Where(prefix => !postcodes.Any(code => PostcodePrefix.Covers(prefix, code))).ToList();

        // A list that gives no names of areas, or no postcodes, says nothing about that kind.
        List<string> absent =
            [.. byName.Count < rules.Areas.Count ? byName : [], .. byPostcode.Count < rules.PostcodePrefixes.Count ? byPostcode : []];
        if (absent.Count > 0)
        {
            return new ListWarning.AbsentAreas([.. absent.Take(MaxAreasNamed)], HasMore: absent.Count > MaxAreasNamed);
        }

        return seen.Count == 1 && rules is { Areas: [], PostcodePrefixes: [] } ? new ListWarning.OneArea() : null;
    }
}
