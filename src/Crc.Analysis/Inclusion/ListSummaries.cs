using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Inclusion;

internal static class ListSummaries
{
    private const int MaxAreas = 12;

    private static readonly int[] AgeBandStarts = [0, 15, 25, 35, 45, 55, 65];

    /// <param name="fields">All that the study asks for.</param>
    public static ListSummary Compute(
        IReadOnlyList<PersonRecord> records, IReadOnlyList<Field> fields, IdentifierScheme scheme, InclusionRules rules)
    {
        var screened = Screening.Apply(rules, records);
        var people = OneForEachPerson(screened.Included, scheme);
        return new ListSummary
        {
            Records = records.Count,
            Excluded = screened.Excluded,
            Unchecked = screened.Unchecked,
            People = people.Count,
            Repeats = screened.Included.Count - people.Count,
            BySex = CountBySex(people),
            ByAge = CountByAge(people, rules),
            ByArea = CountByArea(people),
            Filled = fields.ToDictionary(field => field, field => records.Count(record => Has(record, field))),
            FilledCategories = records.SelectMany(record => record.Categories.Keys).CountBy(name => name).ToDictionary(),
            BiasWarnings = [.. new ListWarnings(records.Count, screened.Included, people, rules).Find()],
        };
    }

    private static bool Has(PersonRecord record, Field field) => field switch
    {
        Field.DateOfBirth => record.DateOfBirth is not null,
        Field.EventDate => record.EventDate is not null,
        _ => record.Text(field) is not null,
    };

    /// <summary>A blank agrees with nothing, so a record that lacks a required identifier stands alone.</summary>
    private static List<PersonRecord> OneForEachPerson(IReadOnlyList<PersonRecord> records, IdentifierScheme scheme)
    {
        var required = scheme.Required.Select(field => scheme.Fields.ToList().IndexOf(field)).Where(index => index >= 0).ToArray();
        var seen = new HashSet<string>(records.Count);
        var values = new string[scheme.Fields.Count];
        return [.. records.Where(IsNew)];

        bool IsNew(PersonRecord record)
        {
            for (var index = 0; index < values.Length; index++)
            {
                values[index] = MatchText.Normalise(record.Text(scheme.Fields[index]));
            }

            return Array.Exists(required, index => values[index] is "")
                || Array.TrueForAll(values, value => value is "")
                || seen.Add(string.Join('|', values));
        }
    }

    private static List<GroupCount> CountBySex(List<PersonRecord> people) =>
        CountInOrder(people, person => (int?)person.Sex, sex => new SummaryGroup.OneSex((Sex)sex));

    private static List<GroupCount> CountByAge(List<PersonRecord> people, InclusionRules rules) =>
        CountInOrder(people, person => rules.ComputeAge(person) is { } age ? FindBand(age) : null, DescribeBand);

    /// <param name="position">The place of a person's group in the order. Those who have none come last, as not known.</param>
    private static List<GroupCount> CountInOrder(
        List<PersonRecord> people, Func<PersonRecord, int?> position, Func<int, SummaryGroup> groupAt) =>
    [
        .. people.CountBy(person => position(person) ?? int.MaxValue)
            .OrderBy(count => count.Key)
            .Select(count => new GroupCount(count.Key == int.MaxValue ? new SummaryGroup.NotKnown() : groupAt(count.Key), count.Value)),
    ];

    private static int FindBand(int age) => Math.Max(0, Array.FindLastIndex(AgeBandStarts, start => start <= age));

    private static SummaryGroup.AgeRange DescribeBand(int band) =>
        new(AgeBandStarts[band], band + 1 < AgeBandStarts.Length ? AgeBandStarts[band + 1] - 1 : null);

    /// <summary>An area with one or two people is pooled: its name could be an address typed in the wrong column.</summary>
    private static List<GroupCount> CountByArea(List<PersonRecord> people)
    {
        var named = people.Select(person => person.Area).OfType<string>().ToList();
        var spellings = Spelling.Unify(named);
        var largest = named.CountBy(area => spellings[area])
            .Where(area => area.Value > 2)
            .OrderByDescending(area => area.Value)
            .ThenBy(area => area.Key, StringComparer.Ordinal)
            .Take(MaxAreas)
            .Select(area => new GroupCount(new SummaryGroup.Area(area.Key), area.Value))
            .ToList();
        GroupCount[] rest =
        [
            new(new SummaryGroup.OtherAreas(), named.Count - largest.Sum(area => area.People)),
            new(new SummaryGroup.NotKnown(), people.Count - named.Count),
        ];
        return named.Count == 0 ? [] : [.. largest, .. rest.Where(count => count.People > 0)];
    }
}
