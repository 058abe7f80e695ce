using Crc.Analysis.Inclusion;

namespace Crc.Portal.Wording;

/// <summary>What each of a study's inclusion rules is called.</summary>
internal static class ExclusionReasonWording
{
    public static string Label(this ExclusionReason reason) => reason switch
    {
        ExclusionReason.OutsidePeriod => T("Outside the period"),
        ExclusionReason.OutsideAgeRange => T("Outside the age range"),
        ExclusionReason.OutsideArea => T("Outside the area"),
        ExclusionReason.NoQualifyingCode => T("No qualifying code"),
        _ => throw new ArgumentOutOfRangeException(nameof(reason)),
    };

    /// <summary>What a record lacks when the rule cannot be checked against it.</summary>
    public static string LabelWhenUnchecked(this ExclusionReason reason) => reason switch
    {
        ExclusionReason.OutsidePeriod => T("No date of contact"),
        ExclusionReason.OutsideAgeRange => T("No age"),
        ExclusionReason.OutsideArea => T("No area or postcode"),
        ExclusionReason.NoQualifyingCode => T("No codes"),
        _ => throw new ArgumentOutOfRangeException(nameof(reason)),
    };
}
