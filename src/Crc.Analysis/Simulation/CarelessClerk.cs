using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Sampling;

namespace Crc.Analysis.Simulation;

/// <summary>Makes the slips that clerks make, in the identifiers that a study keeps.</summary>
internal sealed class CarelessClerk
{
    private readonly Random random;
    private readonly bool initialsOnly;
    private readonly Func<PersonRecord, PersonRecord>[] slips;
    private readonly WeightedChoice choice;

    public CarelessClerk(IdentifierScheme scheme, InventedPeople people, Random random)
    {
        this.random = random;
        initialsOnly = scheme.Names == NameForm.Initials;
        (Field Field, double Weight, Func<PersonRecord, PersonRecord> Make)[] all =
        [
            (Field.Forename, 4, record => record with { Forename = Misspell(record.Forename!) }),
            (Field.Surname, 4, record => record with { Surname = Misspell(record.Surname!) }),
            (Field.Surname, 1, record => record with { Forename = record.Surname, Surname = record.Forename }),
            (Field.DateOfBirth, 5, record => record with { DateOfBirth = Mistype(record.DateOfBirth!.Value) }),
            (Field.DateOfBirth, 2, record => record with { DateOfBirth = Transpose(record.DateOfBirth!.Value) }),
            (Field.DateOfBirth, 1, record => record with { DateOfBirth = new DateOnly(record.DateOfBirth!.Value.Year, 1, 1) }),
            (Field.Sex, 1, record => record with { Sex = record.Sex == Sex.Male ? Sex.Female : Sex.Male }),
            (Field.Postcode, 3, record => record with { Postcode = random.Next(3) == 0 ? null : people.Postcode() }),
            (Field.Birthplace, 2, record => record with { Birthplace = Mistype(record.Birthplace!) }),
            (Field.Residence, 2, record => record with { Residence = Mistype(record.Residence!) }),
            (Field.Physician, 2, record => record with { Physician = Mistype(record.Physician!) }),
            (Field.SharedNumber, 5, record => record with { SharedNumber = Mistype(record.SharedNumber!) }),
        ];
        var possible = all.Where(slip => scheme.Fields.Contains(slip.Field)).ToArray();
        slips = [.. possible.Select(slip => slip.Make)];
        choice = new WeightedChoice(possible.Select(slip => slip.Weight));
    }

    public PersonRecord Slip(PersonRecord record) => slips[choice.Draw(random)](record);

    private string Misspell(string name)
    {
        var letter = (char)('a' + random.Next(26));
        if (initialsOnly || name.Length < 3)
        {
            return char.ToUpperInvariant(letter) + name[1..];
        }

        var at = random.Next(1, name.Length - 1);
        return random.Next(4) switch
        {
            0 => name.Remove(at, 1),
            1 => name.Insert(at, letter.ToString()),
            2 => $"{name[..at]}{name[at + 1]}{name[at]}{name[(at + 2)..]}",
            _ => $"{name[..at]}{letter}{name[(at + 1)..]}",
        };
    }

    private string Mistype(string digits)
    {
        var at = random.Next(digits.Length);
        return $"{digits[..at]}{(digits[at] - '0' + random.Next(1, 10)) % 10}{digits[(at + 1)..]}";
    }

    private DateOnly Mistype(DateOnly date)
    {
        const string Form = "yyyyMMdd";
        const int MaxYearsOut = 12;
        while (true)
        {
            var typed = Mistype(date.ToString(Form, CultureInfo.InvariantCulture));
            if (DateOnly.TryParseExact(typed, Form, out var wrong) && Math.Abs(wrong.Year - date.Year) <= MaxYearsOut)
            {
                return wrong;
            }
        }
    }

    private DateOnly Transpose(DateOnly date) =>
        date.Day <= 12 && date.Day != date.Month ? new DateOnly(date.Year, date.Day, date.Month) : Mistype(date);
}
