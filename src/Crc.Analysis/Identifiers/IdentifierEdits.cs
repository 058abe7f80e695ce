using System.Globalization;

namespace Crc.Analysis.Identifiers;

/// <summary>Changes a record's identifiers by way of their text, as <see cref="RecordText"/> writes it.</summary>
internal static class IdentifierEdits
{
    public static PersonRecord WithIdentifiersOf(this PersonRecord record, PersonRecord source, IdentifierScheme scheme) =>
        scheme.Fields.Aggregate(record, (changed, field) => changed.With(field, source.Text(field)));

    public static PersonRecord With(this PersonRecord record, Field field, string? text) => field switch
    {
        Field.Forename => record with { Forename = text },
        Field.Surname => record with { Surname = text },
        Field.Alias => record with { Alias = text },
        Field.DateOfBirth when ReadDate(text) is { } date => record with { DateOfBirth = date, ImpossibleDateOfBirth = null },
        Field.DateOfBirth => record with
        {
            DateOfBirth = null,
            ImpossibleDateOfBirth = text is null ? null : int.Parse(text.Replace("-", ""), CultureInfo.InvariantCulture),
        },
        Field.Sex => record with { Sex = text switch { "M" => Sex.Male, "F" => Sex.Female, _ => null } },
        Field.Postcode => record with { Postcode = text },
        Field.Birthplace => record with { Birthplace = text },
        Field.Residence => record with { Residence = text },
        Field.Physician => record with { Physician = text },
        Field.SharedNumber => record with { SharedNumber = text },
        _ => throw new ArgumentOutOfRangeException(nameof(field)),
    };

    public static DateOnly? ReadDate(string? text) =>
        DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date : null;
}
