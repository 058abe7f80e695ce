namespace Crc.Analysis.Disclosure;

/// <summary>Why a result cannot be published with protection.</summary>
internal abstract record DisclosureRefusal : Refusal
{
    public sealed record NoEstimate : DisclosureRefusal;

    /// <summary>The table would tell this list's agency that each of its clients is on another list.</summary>
    public sealed record ListWithinOthers(string List) : DisclosureRefusal;

    /// <summary>The estimate would give away the hidden count of people on exactly these lists.</summary>
    public sealed record EstimateRevealsCount(IReadOnlyList<string> Lists) : DisclosureRefusal;

    public sealed record FewSeenOnceOrTwice : DisclosureRefusal;

    public sealed record SmallBenchmark : DisclosureRefusal;
}
