using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Inclusion;

internal static class ListSummaries
{
    private const int MaxAreas = 12;

    private static readonly int[] AgeBandStarts = [0, 15, 25, 35, 45, 55, 65];

    /// <param name="fields">All that the study asks for.</param>
    public static ListSummary Of(
        IReadOnlyList<PersonRecord> records, IReadOnlyList<Field> fields, IdentifierScheme scheme, InclusionRules rules)
    {
        var screened = Screening.Apply(rules, records);
        var people = OneForEachPerson(screened.Included, scheme);
        var sexes = people.CountBy(person => (int?)person.Sex ?? int.MaxValue).OrderBy(sex => sex.Key);
        var ages = people.CountBy(person => rules.AgeOf(person) is { } age ? BandOf(age) : int.MaxValue).OrderBy(band => band.Key);
        return new ListSummary
        {
            Records = records.Count,
            Excluded = screened.Excluded,
            Unchecked = screened.Unchecked,
            People = people.Count,
            Repeats = screened.Included.Count - people.Count,
            Sexes = [.. sexes.Select(sex => new Tally(sex.Key == int.MaxValue ? ListSummary.NotKnown : $"{(Sex)sex.Key}", sex.Value))],
            Ages = [.. ages.Select(band => new Tally(BandName(band.Key), band.Value))],
            Areas = AreasOf(people),
            Filled = fields.ToDictionary(field => field, field => records.Count(record => Has(record, field))),
            FilledCategories = records.SelectMany(record => record.Categories.Keys).CountBy(name => name).ToDictionary(),
            Warnings = [.. new ListWarnings(records.Count, screened.Included, people, rules).All()],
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
                values[index] = MatchText.Of(record.Text(scheme.Fields[index]));
            }

            return Array.Exists(required, index => values[index] is "")
                || Array.TrueForAll(values, value => value is "")
                || seen.Add(string.Join('|', values));
        }
    }

    private static int BandOf(int age) => Math.Max(0, Array.FindLastIndex(AgeBandStarts, start => start <= age));

    private static string BandName(int band) =>
        band == int.MaxValue ? ListSummary.NotKnown
        : band == 0 ? $"Under {AgeBandStarts[1]}"
        : band == AgeBandStarts.Length - 1 ? $"{AgeBandStarts[band]} and over"
        : $"{AgeBandStarts[band]} to {AgeBandStarts[band + 1] - 1}";

    /// <summary>An area with one or two people is pooled: its name could be an address typed in the wrong column.</summary>
    private static List<Tally> AreasOf(List<PersonRecord> people)
    {
        var named = people.Select(person => person.Area).OfType<string>().ToList();
        var largest = named.CountBy(area => area, StringComparer.OrdinalIgnoreCase)
            .Where(area => area.Value > 2)
            .OrderByDescending(area => area.Value)
            .ThenBy(area => area.Key, StringComparer.Ordinal)
            .Take(MaxAreas)
            .Select(area => new Tally(area.Key, area.Value))
            .ToList();
        Tally[] rest =
            [new("Other areas", named.Count - largest.Sum(area => area.People)), new(ListSummary.NotKnown, people.Count - named.Count)];
        return named.Count == 0 ? [] : [.. largest, .. rest.Where(tally => tally.People > 0)];
    }
}
