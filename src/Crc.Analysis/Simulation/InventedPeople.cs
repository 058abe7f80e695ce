using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Sampling;
using MathNet.Numerics.Distributions;

namespace Crc.Analysis.Simulation;

/// <summary>Makes up people, with every identifier. Their names are strings of syllables, so that none is anybody's.</summary>
internal sealed class InventedPeople
{
    private const double ShareOfMen = 0.65;
    private const int PeoplePerPostcode = 50;
    private const int Towns = 40;
    private const int PhysiciansPerTown = 12;

    private static readonly string[] Openings =
    [
        "Al", "An", "B", "B", "Br", "C", "C", "D", "D", "El", "F", "G", "H", "J", "K",
        "L", "M", "M", "M", "N", "Or", "P", "R", "S", "S", "St", "T", "V", "W",
    ];

    private static readonly string[] Vowels = ["a", "a", "e", "e", "i", "o", "o", "u", "ei"];
    private static readonly string[] Middles = ["b", "d", "l", "ll", "lv", "m", "n", "nd", "r", "rn", "s", "sk", "t", "v", "z"];
    private static readonly string[] MenEndings = ["o", "an", "el", "us", "ik"];
    private static readonly string[] WomenEndings = ["a", "ia", "ine", "ette", "is"];
    private static readonly string[] SurnameEndings = ["i", "er", "son", "ez", "ani", "berg", "ova", "ley", "ard", "ek", "ont", "escu"];

    private readonly StudyDesign design;
    private readonly Random random;
    private readonly Func<string> man;
    private readonly Func<string> woman;
    private readonly Func<string> surname;
    private readonly WeightedChoice town = WeightedChoice.LongTailed(Towns, flatness: 1);
    private PersonRecord? previous;

    public InventedPeople(StudyDesign design, Random random)
    {
        this.design = design;
        this.random = random;
        man = Names(600, MenEndings);
        woman = Names(600, WomenEndings);
        surname = Names(Math.Clamp(design.People / 5, 2000, 50_000), SurnameEndings);
    }

    public string Postcode() => Digits(10_000 + random.Next(Math.Clamp(design.People / PeoplePerPostcode, 40, 80_000)));

    public PersonRecord Next()
    {
        var person = Stranger();
        var kinship = random.NextDouble();
        if (previous is not null && kinship < design.Twins + design.Housemates)
        {
            var housemate = previous with { Forename = person.Forename, Sex = person.Sex, SharedNumber = person.SharedNumber };
            person = kinship < design.Twins
                ? housemate
                : housemate with { DateOfBirth = person.DateOfBirth, Birthplace = person.Birthplace };
        }

        return previous = person;
    }

    private static string Digits(int number) => number.ToString(CultureInfo.InvariantCulture);

    private PersonRecord Stranger()
    {
        var sex = random.NextDouble() < ShareOfMen ? Sex.Male : Sex.Female;
        var age = Math.Min(15 + Gamma.Sample(random, shape: 3, rate: 0.125), 94);
        var home = town.Draw(random);
        return new PersonRecord
        {
            Row = 0,
            Ref = "",
            Forename = sex == Sex.Male ? man() : woman(),
            Surname = surname(),
            DateOfBirth = new DateOnly(design.Year, 1, 1).AddDays(-(int)(age * 365.25)),
            Sex = sex,
            Postcode = Postcode(),
            Birthplace = Digits(18_000 + (random.Next(2) == 0 ? home : town.Draw(random))),
            Residence = Digits(100 + home),
            Physician = Digits(100 + (home * PhysiciansPerTown) + random.Next(PhysiciansPerTown)),
            SharedNumber = Digits(random.Next(100_000_000, 1_000_000_000)),
        };
    }

    private Func<string> Names(int count, string[] endings)
    {
        var distinct = new HashSet<string>();
        while (distinct.Count < count)
        {
            var syllables = Enumerable.Range(0, random.Next(1, 3)).Select(_ => Any(Vowels) + Any(Middles));
            distinct.Add(Any(Openings) + string.Concat(syllables) + Any(endings));
        }

        var names = distinct.ToArray();
        var choice = WeightedChoice.LongTailed(count, flatness: 10);
        return () => names[choice.Draw(random)];
    }

    private string Any(string[] choices) => choices[random.Next(choices.Length)];
}
