namespace Crc.Analysis.Prevalence;

/// <summary>Why rates cannot be worked out as asked.</summary>
internal abstract record RateRefusal : Refusal
{
    public sealed record UnknownScale(IReadOnlyList<int> Scales) : RateRefusal;

    public sealed record PopulationTooSmall(long Observed) : RateRefusal;

    public sealed record StandardHasNoAges : RateRefusal;

    public sealed record StandardHasUnreadableAge(string Label) : RateRefusal;
}
