using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Joining;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;

namespace Crc.Portal.Wording;

/// <summary>What the methods, rules and answers of linkage and its review are called.</summary>
internal static class LinkageWording
{
    public static string Label(this LinkageMethod method) => method switch
    {
        LinkageMethod.Probabilistic => T("Probabilistic"),
        LinkageMethod.Rules => T("By rules"),
        LinkageMethod.Exact => T("Exact"),
        _ => throw new ArgumentOutOfRangeException(nameof(method)),
    };

    public static string Label(this LinkRule rule) => rule switch
    {
        LinkRule.Reviewer => T("Joined by a reviewer"),
        LinkRule.Exact => T("All identifiers agree"),
        LinkRule.OneApart => T("One character or digit apart"),
        LinkRule.DayAndMonthTransposed => T("Day and month transposed"),
        LinkRule.NamesSwapped => T("Forename and surname swapped"),
        LinkRule.SameSound => T("Names that sound the same"),
        LinkRule.Alias => T("Alias or maiden name"),
        LinkRule.NameVariant => T("A nickname or another spelling"),
        LinkRule.PartOfName => T("A second forename or surname left out"),
        LinkRule.SingleName => T("A single name on both records"),
        LinkRule.SameYear => T("The same year of birth, with the birthday unknown"),
        LinkRule.OptionalBlank => T("An optional identifier left blank"),
        LinkRule.WeightOfEvidence => T("Other differences, outweighed by the agreements"),
        _ => throw new ArgumentOutOfRangeException(nameof(rule)),
    };

    public static string Label(this Agreement agreement) => agreement switch
    {
        Agreement.Missing => T("Blank"),
        Agreement.Same => T("Same"),
        Agreement.OneApart => T("One slip apart"),
        Agreement.DayAndMonthTransposed => T("Day and month transposed"),
        Agreement.YearOnly => T("Same year; a default birthday"),
        Agreement.SameYear => T("Fits the year or age"),
        Agreement.NearYear => T("A year or two apart"),
        Agreement.OtherYear => T("Years apart"),
        Agreement.Variant => T("Nickname or other spelling"),
        Agreement.PartOfName => T("Part of the name"),
        Agreement.Alias => T("Agrees with an alias"),
        Agreement.Similar => T("Similar"),
        Agreement.SameSound => T("Sounds the same"),
        Agreement.Different => T("Different"),
        _ => throw new ArgumentOutOfRangeException(nameof(agreement)),
    };

    public static string Label(this Settlement settlement) => settlement switch
    {
        Settlement.Majority => T("The value on most records"),
        Settlement.LatestContact => T("The value at the latest contact"),
        Settlement.FirstListByName => T("The value on the first list by name"),
        _ => throw new ArgumentOutOfRangeException(nameof(settlement)),
    };

    public static string Label(this Verdict verdict) => verdict switch
    {
        Verdict.Same => T("Same person"),
        Verdict.Different => T("Different people"),
        Verdict.Unsure => T("Unsure"),
        Verdict.Undone => T("Undone"),
        _ => throw new ArgumentOutOfRangeException(nameof(verdict)),
    };

    public static string Describe(this CheckAnswer answer) => answer switch
    {
        CheckAnswer.Open => T("Asked; no answer yet."),
        CheckAnswer.Confirmed => T("Confirmed against its files."),
        CheckAnswer.Corrected => T("Corrected, as shown above; link again to weigh the correction."),
        CheckAnswer.NotFound => T("Could not find it in its files."),
        _ => throw new ArgumentOutOfRangeException(nameof(answer)),
    };
}
