using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Inclusion;

/// <summary>Why a record does not count. One that fails several rules is counted under the first. Stored by name.</summary>
internal enum ExclusionReason
{
    OutsidePeriod,
    OutsideAgeRange,
    OutsideArea,
    NoQualifyingCode,
}

/// <summary>Which records count, the same for every list. A person is on a list if any one of their records there counts.</summary>
/// <param name="AgeOn">The day on which ages are reckoned.</param>
internal sealed record InclusionRules(DateOnly AgeOn)
{
    public DateOnly? PeriodStart { get; init; }

    public DateOnly? PeriodEnd { get; init; }

    public int? MinimumAge { get; init; }

    public int? MaximumAge { get; init; }

    /// <summary>A record is inside if it has one of these areas, or one of <see cref="PostcodePrefixes"/>.</summary>
    public IReadOnlyList<string> Areas { get; init; } = [];

    public IReadOnlyList<string> PostcodePrefixes { get; init; } = [];

    /// <summary>Diagnosis or drug codes. Punctuation is ignored, so 303.9 and 3039 are the same.</summary>
    public IReadOnlyList<string> CodePrefixes { get; init; } = [];

    /// <summary>They apply to <see cref="Areas"/> as well as to records, so a misspelt area that has been merged is inside.</summary>
    public IReadOnlyList<Renaming> Renamings { get; init; } = [];

    /// <summary>From the date of birth; failing that the age on the list; failing that the year of a faulty or incomplete date.</summary>
    public int? ComputeAge(PersonRecord record)
    {
        if (record.DateOfBirth is { } born)
        {
            return AgeOn.Year - born.Year - ((AgeOn.Month, AgeOn.Day).CompareTo((born.Month, born.Day)) < 0 ? 1 : 0);
        }

        return record.Age ?? (AgeOn.Year - (record.ImpossibleDateOfBirth / 10_000) is >= 0 and <= 120 and var years ? years : null);
    }
}
