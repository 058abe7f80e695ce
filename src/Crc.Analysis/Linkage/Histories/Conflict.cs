namespace Crc.Analysis.Linkage.Histories;

/// <summary>How a value was chosen when a person's records disagreed. Stored by name.</summary>
internal enum Settlement
{
    Majority,
    LatestContact,

    /// <summary>
    /// This is arbitrary, but favours no value. Calling the value unknown would take only overlapping people out of their strata.
    /// </summary>
    FirstListByName,
}

/// <summary>So many people had records that disagreed on a stratum variable, and were settled in this way.</summary>
internal sealed record Conflict(DisputedVariable Variable, Settlement Settlement, int People);
