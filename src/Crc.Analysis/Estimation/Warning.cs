namespace Crc.Analysis.Estimation;

internal enum WarningKind
{
    NoEstimate,
    AbovePopulation,
    PoorFit,
    Saturated,
    ThinOverlap,
    WideInterval,
    ModelsDisagree,
    ThinStrata,
    UnknownStratum,
    PartialSearch,
    FailedReplicates,
    FewReplicates,
    NotConverged,
    LeansOnBound,
    LeansOnLinkage,
    UnequalCatchability,

    /// <summary>What no data of this kind can show. It holds for every estimate, however good.</summary>
    Untestable,

    /// <summary>What the interval leaves out.</summary>
    IntervalLimits,
}

/// <summary>A caution in plain words. It is stored with the result, and goes wherever the estimate goes.</summary>
internal sealed record Warning(WarningKind Kind, string Text)
{
    /// <summary>Whether it is a limit of the method, as opposed to a finding about these data.</summary>
    public bool IsGeneral() => Kind is WarningKind.Untestable or WarningKind.IntervalLimits;
}
