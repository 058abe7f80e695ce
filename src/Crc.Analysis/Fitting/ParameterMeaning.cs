namespace Crc.Analysis.Fitting;

/// <summary>What an interaction says about the people.</summary>
internal abstract record ParameterMeaning : Message
{
    /// <summary>Nobody is in the term's overlap, so its cells are fixed at zero.</summary>
    public sealed record EmptyOverlap(ParameterName Term) : ParameterMeaning;

    public sealed record TwoLists(string First, string Second, InteractionStrength Strength) : ParameterMeaning;

    /// <param name="Level">A stratum variable with one of its levels.</param>
    public sealed record ListAndStratum(string List, string Level, InteractionStrength Strength) : ParameterMeaning;

    public sealed record HigherOrder(IReadOnlyList<string> Factors, InteractionStrength Strength) : ParameterMeaning;

    public sealed record Verbatim(string Text) : ParameterMeaning, IVerbatim;
}

/// <param name="MayBeChance">Whether the odds ratio's confidence interval includes 1.</param>
/// <param name="IsTied">Whether other terms share the parameter.</param>
/// <param name="IsWithinHigherTerm">Whether a higher interaction changes it for some people.</param>
internal sealed record InteractionStrength(double OddsRatio, bool MayBeChance, bool IsTied, bool IsWithinHigherTerm);
