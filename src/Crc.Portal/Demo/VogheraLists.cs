using Crc.Analysis.Identifiers;

namespace Crc.Portal.Demo;

/// <summary>Four lists of invented people that link to table 1 of Corrao et al. (2000), J Epidemiol Community Health 54:603–610.</summary>
/// <remarks>As in the paper, 381 records are 349 people, through 26 exact links and 6 in which the code differs by one digit.</remarks>
internal static class VogheraLists
{
    public static readonly IReadOnlyList<Field> Columns = [Field.Ref, .. IdentifierPreset.Voghera.Scheme.Fields, Field.EventDate];

    private const int Slips = 6;
    private const string Initials = "ABCDEFGILMNOPRSTVZ";

    private static readonly DateOnly MidYear = new(1997, 7, 2);

    /// <summary>The lists that people are on, then how many are men under 50, older men, women under 50 and older women.</summary>
    private static readonly (string Lists, int[] People)[] Table1 =
    [
        ("1", [30, 40, 6, 12]), ("2", [31, 12, 7, 7]), ("3", [12, 5, 3, 2]), ("4", [46, 81, 12, 16]),
        ("12", [2, 1, 0, 0]), ("13", [1, 0, 0, 0]), ("14", [1, 2, 0, 0]), ("23", [2, 2, 0, 1]), ("24", [3, 3, 1, 0]), ("34", [3, 1, 0, 0]),
        ("134", [1, 0, 0, 0]), ("234", [1, 0, 1, 0]), ("1234", [1, 0, 0, 0]),
    ];

    public static IReadOnlyList<IReadOnlyList<PersonRecord>> Invent()
    {
        var random = new Random(1997);
        var people = Table1
            .SelectMany(row => row.People.SelectMany((count, group) => Enumerable.Repeat((row.Lists, Group: group), count)))
            .Select(entry => (entry.Lists, Record: Person(entry.Group < 2 ? Sex.Male : Sex.Female, isOlder: entry.Group % 2 == 1, random)))
            .ToList();
        var mistyped = people.Where(person => person.Lists.Length == 2).Shuffled(random).Take(Slips).ToHashSet();

        return
        [
            .. "1234".Select(list => people
                .Where(person => person.Lists.Contains(list))
                .Select(person => mistyped.Contains(person) && person.Lists[1] == list ? Mistype(person.Record) : person.Record)
                .Shuffled(random)
                .Select(
                    (record, row) => record with { Ref = $"F{list}-{row + 1:000}", EventDate = MidYear.AddDays(random.Next(-180, 180)) })
                .ToList()),
        ];
    }

    private static List<T> Shuffled<T>(this IEnumerable<T> items, Random random) => [.. items.OrderBy(_ => random.Next())];

    private static PersonRecord Person(Sex sex, bool isOlder, Random random) => new()
    {
        Row = 0,
        Ref = "",
        Forename = random.GetString(Initials, 1),
        Surname = random.GetString(Initials, 1),
        Sex = sex,
        DateOfBirth = MidYear.AddYears(isOlder ? -random.Next(50, 80) : -random.Next(24, 50)).AddDays(-random.Next(1, 360)),
        Birthplace = $"18{random.Next(1, 191):000}",
        Residence = $"{random.Next(101, 179)}",
        Physician = $"{random.Next(101, 264)}",
    };

    private static PersonRecord Mistype(PersonRecord record) =>
        record with { Physician = record.Physician![..^1] + (record.Physician[^1] == '7' ? '1' : '7') };
}
