namespace Crc.Analysis.Identifiers;

/// <summary>What a column of an agency's list can hold. Stored by name.</summary>
internal enum Field
{
    Ref,
    Forename,
    Surname,
    Alias,
    DateOfBirth,
    Age,
    Sex,
    Postcode,
    Birthplace,
    Residence,
    Physician,
    SharedNumber,
    Area,
    EventDate,
    Codes,
    RecordType,
}
