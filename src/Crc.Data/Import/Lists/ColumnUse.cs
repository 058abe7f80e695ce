using Crc.Analysis.Identifiers;

namespace Crc.Data.Import.Lists;

/// <summary>What a column of a list holds: a field, part of one, or two at once. Stored by name.</summary>
internal enum ColumnRole
{
    Ignored,
    Ref,
    Forename,
    Surname,

    /// <summary>The Dutch tussenvoegsel: van, de.</summary>
    SurnamePrefix,
    SecondSurname,
    FullName,
    FullNameSurnameFirst,
    Initials,
    InitialsSurnameFirst,
    Alias,
    DateOfBirth,
    BirthDay,
    BirthMonth,
    BirthYear,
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
    Category,
}

/// <param name="Category">The name of the study's own category, when that is the role.</param>
internal sealed record ColumnUse(ColumnRole Role, string? Category = null)
{
    public static ColumnUse Ignored { get; } = new(ColumnRole.Ignored);

    /// <summary>The use of a column that holds this field and nothing else.</summary>
    public static ColumnUse FromField(Field field) => new(Enum.Parse<ColumnRole>(field.ToString()));

    /// <summary>The fields of a record that the column fills.</summary>
    public IReadOnlyList<Field> Fields() => Role switch
    {
        ColumnRole.Ignored or ColumnRole.Category => [],
        ColumnRole.SurnamePrefix or ColumnRole.SecondSurname => [Field.Surname],
        ColumnRole.FullName or ColumnRole.FullNameSurnameFirst => [Field.Forename, Field.Surname],
        ColumnRole.Initials or ColumnRole.InitialsSurnameFirst => [Field.Forename, Field.Surname],
        ColumnRole.BirthDay or ColumnRole.BirthMonth or ColumnRole.BirthYear => [Field.DateOfBirth],
        _ => [Enum.Parse<Field>(Role.ToString())],
    };
}
