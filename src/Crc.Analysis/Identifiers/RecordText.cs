using System.Globalization;

namespace Crc.Analysis.Identifiers;

/// <summary>A record's fields as text that the reader would turn back into the same record.</summary>
internal static class RecordText
{
    public static string? Text(this PersonRecord record, Field field) => field switch
    {
        Field.Ref => record.Ref,
        Field.Forename => record.Forename,
        Field.Surname => record.Surname,
        Field.Alias => record.Alias,
        Field.DateOfBirth => Iso(record.DateOfBirth) ?? record.ImpossibleDateOfBirth?.ToString("0000-00-00", CultureInfo.InvariantCulture),
        Field.Age => record.Age?.ToString(CultureInfo.InvariantCulture),
        Field.Sex => record.Sex switch { Sex.Male => "M", Sex.Female => "F", _ => null },
        Field.Postcode => record.Postcode,
        Field.Birthplace => record.Birthplace,
        Field.Residence => record.Residence,
        Field.Physician => record.Physician,
        Field.SharedNumber => record.SharedNumber,
        Field.Area => record.Area,
        Field.EventDate => Iso(record.EventDate),
        Field.Codes => record.Codes.Count > 0 ? string.Join("; ", record.Codes) : null,
        Field.RecordType => record.RecordType,
        _ => throw new ArgumentOutOfRangeException(nameof(field)),
    };

    private static string? Iso(DateOnly? date) => date?.ToString("O", CultureInfo.InvariantCulture);
}
