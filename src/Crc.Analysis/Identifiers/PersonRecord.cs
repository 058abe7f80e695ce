using System.Collections.ObjectModel;
using System.Text.Json.Serialization;

namespace Crc.Analysis.Identifiers;

/// <summary>One row of an agency's list. A missing or unreadable value is null, never empty; names keep their spelling.</summary>
internal sealed record PersonRecord
{
    /// <summary>The row that a spreadsheet shows.</summary>
    public required int Row { get; init; }

    /// <summary>The agency's own reference, else the row.</summary>
    public required string Ref { get; init; }

    public string? Forename { get; init; }

    public string? Surname { get; init; }

    /// <summary>A maiden name or other surname.</summary>
    public string? Alias { get; init; }

    public DateOnly? DateOfBirth { get; init; }

    /// <summary>
    /// The digits, as yyyyMMdd, of a birth date that no calendar has (31 November), or that is given only in part, with 00 for what is
    /// left out. They are still worth comparing.
    /// </summary>
    public int? ImpossibleDateOfBirth { get; init; }

    /// <summary>The year of birth, when the list gives only that, or only the year and month.</summary>
    [JsonIgnore]
    public int? BirthYear => ImpossibleDateOfBirth is { } digits && digits % 100 == 0 ? digits / 10_000 : null;

    /// <summary>The month of birth, when the list gives a year and month but no day.</summary>
    [JsonIgnore]
    public int? BirthMonth => BirthYear is not null && (ImpossibleDateOfBirth / 100 % 100) is >= 1 and <= 12 and var month ? month : null;

    /// <summary>Age in years, from a list that has no birth dates.</summary>
    public int? Age { get; init; }

    public Sex? Sex { get; init; }

    public string? Postcode { get; init; }

    public string? Birthplace { get; init; }

    public string? Residence { get; init; }

    public string? Physician { get; init; }

    /// <summary>A number that all agencies use for the person, such as a health-service number.</summary>
    public string? SharedNumber { get; init; }

    public string? Area { get; init; }

    /// <summary>When the agency saw the person.</summary>
    public DateOnly? EventDate { get; init; }

    /// <summary>Diagnosis or drug codes.</summary>
    public IReadOnlyList<string> Codes { get; init; } = [];

    /// <summary>The kind of contact, such as diagnosis or treatment.</summary>
    public string? RecordType { get; init; }

    /// <summary>The study's own categories, by name.</summary>
    public IReadOnlyDictionary<string, string> Categories { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Leaves out every identifier, so that a record cannot reach a log through an exception or a message.</summary>
    public override string ToString() => $"Record in row {Row}";
}
