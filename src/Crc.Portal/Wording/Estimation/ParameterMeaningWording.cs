using Crc.Analysis.Fitting;

namespace Crc.Portal.Wording.Estimation;

internal sealed class ParameterMeaningWording : MessageWording<ParameterMeaning>
{
    protected override string Word(ParameterMeaning message) => message switch
    {
        ParameterMeaning.EmptyOverlap(var term) => T($"Nobody is in {term.InWords()}, so those cells are fixed at zero."),
        ParameterMeaning.TwoLists(var first, var second, var strength) => Qualify(DescribePair(first, second, strength), strength),
        ParameterMeaning.ListAndStratum(var list, var level, var strength) => Qualify(DescribeLevel(list, level, strength), strength),
        ParameterMeaning.HigherOrder(var factors, var strength) => Qualify(DescribeHigherOrder(factors, strength), strength),
        _ => throw Unworded(message),
    };

    private static string DescribePair(string first, string second, InteractionStrength strength) => strength.OddsRatio > 1
        ? T($"""
            People on {first} are more likely than others to be on {second} ({Format.Figure(strength.OddsRatio)} times the odds). Ignoring
            that tends to make the estimate too low.
            """)
        : T($"""
            People on {first} are less likely than others to be on {second} ({Format.Figure(strength.OddsRatio)} times the odds). Ignoring
            that tends to make the estimate too high.
            """);

    private static string DescribeLevel(string list, string level, InteractionStrength strength) => strength.OddsRatio > 1
        ? T($"""
            People with {level} are more likely to be on {list} than the reference group ({Format.Figure(strength.OddsRatio)} times the
            odds).
            """)
        : T($"""
            People with {level} are less likely to be on {list} than the reference group ({Format.Figure(strength.OddsRatio)} times the
            odds).
            """);

    private static string DescribeHigherOrder(IReadOnlyList<string> factors, InteractionStrength strength) => strength.OddsRatio > 1
        ? T($"""
            {Format.List(factors)} go together more often than the lower terms explain (by a factor of
            {Format.Figure(strength.OddsRatio)}).
            """)
        : T($"""
            {Format.List(factors)} go together less often than the lower terms explain (by a factor of
            {Format.Figure(strength.OddsRatio)}).
            """);

    private static string Qualify(string finding, InteractionStrength strength) => Sentences(
        finding,
        strength.IsTied ? T("The same holds for the terms that are tied to this one.") : null,
        strength.IsWithinHigherTerm ? T("A higher term changes this for some people.") : null,
        strength.MayBeChance ? T("The confidence interval includes 1, so this may be chance.") : null);
}
