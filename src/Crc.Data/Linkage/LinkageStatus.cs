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

    /// <summary>Null if the run is up to date.</summary>
    public LinkageOutOfDate? WhyOutOfDate => Staleness switch
    {
        Staleness.Lists => new LinkageOutOfDate.ListsChanged(),
        Staleness.Rules => new LinkageOutOfDate.RulesChanged(),
        Staleness.Corrections => new LinkageOutOfDate.RecordsCorrected(),
        Staleness.Decisions => new LinkageOutOfDate.DecisionsChanged(),
        _ => null,
    };

    public string? Reason => Staleness switch
    {
        Staleness.Lists => "A list has been submitted, replaced or withdrawn since the lists were linked.",
        Staleness.Rules => "The rules on who counts have changed since the lists were linked.",
        Staleness.Corrections => "An agency has corrected a record since the lists were linked.",
        Staleness.Decisions => "Reviewers have made or undone decisions since the lists were linked.",
        _ => null,
    };
}
