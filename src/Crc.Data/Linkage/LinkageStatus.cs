namespace Crc.Data.Linkage;

/// <summary>What has changed since a run, the most serious first.</summary>
internal enum Staleness
{
    None,
    Lists,
    Rules,
    Corrections,
    Decisions,
}

/// <param name="Run">The study's latest; null if it has none.</param>
/// <param name="HasCurrentRecords">Whether the run's records are still the study's, so that they can be reviewed and checked.</param>
internal sealed record LinkageStatus(LinkageRun? Run, Staleness Staleness, bool HasCurrentRecords)
{
    public bool IsOutOfDate => Staleness != Staleness.None;

    /// <summary>Whether records that the run read have been erased since.</summary>
    public bool IsSuperseded { get; init; }

    /// <summary>Null if the run is up to date.</summary>
    public LinkageOutOfDate? WhyOutOfDate => Staleness switch
    {
        Staleness.Lists => new LinkageOutOfDate.ListsChanged(),
        Staleness.Rules => new LinkageOutOfDate.RulesChanged(),
        Staleness.Corrections => new LinkageOutOfDate.RecordsCorrected(),
        Staleness.Decisions => new LinkageOutOfDate.DecisionsChanged(),
        _ => null,
    };
}
