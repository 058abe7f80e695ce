using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;

namespace Crc.Analysis.Tests.Linkage;

/// <summary>Invented people with every identifier, for tests that give them a custom and then put them on two lists.</summary>
internal sealed class Town
{
    private readonly Random random;

    public Town(int size, int seed)
    {
        random = new Random(seed);
        var people = new InventedPeople(new StudyDesign(size, Linking.Names) { Twins = 0, Housemates = 0 }, random);
        People = [.. Enumerable.Range(0, size).Select(_ => people.Next())];
    }

    public PersonRecord[] People { get; }

    public PersonRecord Anyone => People[random.Next(People.Length)];

    public bool Chance(double probability) => random.NextDouble() < probability;

    /// <param name="change">Is given a person and the person's number.</param>
    public Town Where(Func<PersonRecord, int, PersonRecord> change)
    {
        for (var number = 0; number < People.Length; number++)
        {
            People[number] = change(People[number], number);
        }

        return this;
    }

    /// <summary>Makes a share of the people relatives of the person before them.</summary>
    /// <param name="change">Is given a person and the relative.</param>
    public Town WithRelatives(double share, Func<PersonRecord, PersonRecord, PersonRecord> change) =>
        Where((person, number) => number > 0 && Chance(share) ? change(person, People[number - 1]) : person);

    /// <summary>Two lists that each have 45% of the people, a few of them twice. The second may be written its own way.</summary>
    public SimulatedStudy List(Func<PersonRecord, PersonRecord>? second = null, Func<PersonRecord, PersonRecord>? both = null)
    {
        var truth = new[] { Draw(), Draw() };
        PersonRecord Write(int list, int person, int row)
        {
            var record = People[person] with { Ref = row.ToString(CultureInfo.InvariantCulture) };
            record = both is null ? record : both(record);
            return list == 1 && second is not null ? second(record) : record;
        }

        var lists = truth.Select((people, list) => people.Select((person, row) => Write(list, person, row)).ToArray());
        return new SimulatedStudy([.. lists.Select((records, list) => new NamedList($"List {list}", records))], truth);
    }

    private int[] Draw() =>
    [
        .. Enumerable.Range(0, People.Length)
            .Where(_ => Chance(0.45))
            .SelectMany(person => Enumerable.Repeat(person, Chance(0.04) ? 2 : 1)),
    ];
}
