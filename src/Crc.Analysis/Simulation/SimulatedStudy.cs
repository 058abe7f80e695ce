using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Sampling;

namespace Crc.Analysis.Simulation;

/// <summary>Lists drawn from an invented population of known size, with the truth about who is who.</summary>
/// <param name="Lists">Named A, B, C and so on.</param>
/// <param name="Truth">For each list, the person behind each record.</param>
internal sealed record SimulatedStudy(IReadOnlyList<NamedList> Lists, IReadOnlyList<int[]> Truth)
{
    private const int FirstRow = 2;

    /// <summary>The same design and seed give the same lists.</summary>
    public static SimulatedStudy Generate(StudyDesign design, int seed)
    {
        var random = new Random(seed);
        var people = new InventedPeople(design, random);
        var clerk = new CarelessClerk(design.Scheme, people, random);
        var patterns = new WeightedChoice(design.PatternChances());
        var lists = design.Coverage.Select(_ => new List<(int Person, PersonRecord Record)>()).ToArray();
        for (var number = 0; number < design.People; number++)
        {
            var person = people.Next();
            var pattern = patterns.Draw(random);
            foreach (var list in lists.Where((_, index) => StudyDesign.IsOn(pattern, index)))
            {
                do
                {
                    list.Add((number, Contact(person, design, clerk, random)));
                }
                while (random.NextDouble() < design.Repeats);
            }
        }

        var shuffled = Array.ConvertAll(lists, list => list.OrderBy(_ => random.Next()).ToArray());
        var kept = shuffled.Select(list => list.Select((entry, index) => AsKept(entry.Record, index, design.Scheme)).ToArray());
        return new SimulatedStudy(
            [.. kept.Select((records, index) => new NamedList($"{(char)('A' + index)}", records))],
            [.. shuffled.Select(list => Array.ConvertAll(list, entry => entry.Person))]);
    }

    private static PersonRecord Contact(PersonRecord person, StudyDesign design, CarelessClerk clerk, Random random)
    {
        var record = person with { EventDate = new DateOnly(design.Year, 1, 1).AddDays(random.Next(365)) };
        while (random.NextDouble() < design.Slips)
        {
            record = clerk.Slip(record);
        }

        return record;
    }

    private static PersonRecord AsKept(PersonRecord record, int index, IdentifierScheme scheme)
    {
        T? Kept<T>(Field field, T value) => scheme.Fields.Contains(field) ? value : default;
        return record with
        {
            Row = index + FirstRow,
            Ref = (index + 1).ToString(CultureInfo.InvariantCulture),
            Forename = Kept(Field.Forename, NameReduction.ReduceForename(record.Forename, scheme.Names)),
            Surname = Kept(Field.Surname, NameReduction.ReduceSurname(record.Surname, scheme.Names)),
            DateOfBirth = Kept(Field.DateOfBirth, record.DateOfBirth),
            Sex = Kept(Field.Sex, record.Sex),
            Postcode = Kept(Field.Postcode, record.Postcode),
            Birthplace = Kept(Field.Birthplace, record.Birthplace),
            Residence = Kept(Field.Residence, record.Residence),
            Physician = Kept(Field.Physician, record.Physician),
            SharedNumber = Kept(Field.SharedNumber, record.SharedNumber),
        };
    }
}
