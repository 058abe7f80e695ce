namespace Crc.Analysis.Linkage;

/// <summary>Why two records were joined, the strongest reason first. Stored by name.</summary>
internal enum LinkRule
{
    Reviewer,
    Exact,
    OneApart,
    DayAndMonthTransposed,
    NamesSwapped,
    SameSound,
    Alias,
    OptionalBlank,

    /// <summary>No rule covers the pair, but the evidence as a whole favours one person.</summary>
    WeightOfEvidence,
}

internal static class LinkRuleNames
{
    public static string Describe(this LinkRule rule) => rule switch
    {
        LinkRule.Reviewer => "Joined by a reviewer",
        LinkRule.Exact => "All identifiers agree",
        LinkRule.OneApart => "One character or digit apart",
        LinkRule.DayAndMonthTransposed => "Day and month transposed",
        LinkRule.NamesSwapped => "Forename and surname swapped",
        LinkRule.SameSound => "Names that sound the same",
        LinkRule.Alias => "Alias or maiden name",
        LinkRule.OptionalBlank => "An optional identifier left blank",
        _ => "Other differences, outweighed by the agreements",
    };
}
