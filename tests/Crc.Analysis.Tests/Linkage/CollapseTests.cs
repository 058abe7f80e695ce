using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Quality;
using Crc.Tests.Support;

namespace Crc.Analysis.Tests.Linkage;

/// <summary>No choice of identifiers merges distinct people without a warning that the identifiers are to blame.</summary>
public sealed class CollapseTests
{
    private const int Choices = 100;
    private const double MaxShareLost = 0.02;

    private static readonly Field[] Matchable = [.. IdentifierPreset.All.SelectMany(preset => preset.Scheme.Fields).Distinct()];

    private static readonly Func<PersonRecord, int, string?>[] Numberings =
    [
        (person, _) => person.SharedNumber,
        (_, serial) => $"{serial + 1}",
        (_, serial) => $"{240_000 + (3 * serial)}",
        (_, serial) => $"{"ABCD"[serial % 4]}-{serial / 4:0000}",
        (person, _) => $"{person.Forename![..2]}{person.Surname![..2]}{person.DateOfBirth:yy}",
        (person, _) => $"{person.Forename![0]}{person.Surname![0]}{person.DateOfBirth:MM}",
        (person, _) => person.SharedNumber![^3..],
        (person, serial) => serial % 8 == 0 ? "9999999" : person.SharedNumber,
    ];

    [Theory]
    [InlineData("Probabilistic")]
    [InlineData("Rules")]
    [InlineData("Exact")]
    public void People_are_kept_apart_or_a_warning_says_that_they_cannot_be(string method)
    {
        var unwarned = 0;
        Assert.All(Enumerable.Range(1, Choices), seed =>
        {
            var random = new Random(seed);
            var fields = random.GetItems(Matchable, random.Next(1, 6)).Distinct().ToArray();
            var scheme = new IdentifierScheme(fields, fields[random.Next(fields.Length)..], (NameForm)random.Next(3));
            var numbering = random.Next(Numberings.Length);
            var town = new Town(random.Next(200, 900), seed)
                .Where((person, serial) => person with { SharedNumber = Numberings[numbering](person, serial) });
            var study = town.List(Births(town, random.Next(5)));

            var result = study.Link(scheme, Enum.Parse<LinkageMethod>(method));

            var usable = study.Lists.Positions().Where(position => result.PersonAt(position) != LinkageResult.SetAside).ToArray();
            var people = usable.Select(study.PersonAt).Distinct().Count();
            var found = usable.GroupBy(study.PersonAt).Select(records => result.PersonAt(records.First())).Distinct().Count();
            var isWarned = LinkageSummary.FromResult(result).Warnings().Any(warning => warning is LinkageWarning.WeakIdentifiers);
            unwarned += isWarned ? 0 : 1;
            Assert.True(
                isWarned || people - found <= Math.Max(MaxShareLost * people, 2),
                $"{people} people became {found} on {string.Join(", ", fields)}, with {scheme.Names} names and numbering {numbering}.");
        });

        // A warning on every run would pass the test above, and tell nobody anything.
        Assert.InRange(unwarned, Choices / 3, Choices);
    }

    private static Func<PersonRecord, PersonRecord>? Births(Town town, int custom) => custom switch
    {
        0 => record => record with { DateOfBirth = null, ImpossibleDateOfBirth = record.DateOfBirth!.Value.Year * 10_000 },
        1 => record => town.Chance(0.4) ? record with { DateOfBirth = new(record.DateOfBirth!.Value.Year, 7, 1) } : record,
        _ => null,
    };
}
