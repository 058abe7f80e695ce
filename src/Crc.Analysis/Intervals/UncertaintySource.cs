namespace Crc.Analysis.Intervals;

/// <summary>Something that an interval can allow for. Stored by name.</summary>
internal enum UncertaintySource
{
    Chance,
    ModelChoice,
    DoubtfulMatches,
    GraphChoice,
    UnseenGroups,

    /// <summary>Chance within each model, averaged over the models. It leaves out the differences between them.</summary>
    ChanceWithinModels,

    /// <summary>Dependence between the lists, whether between two of them or through people who are easier for all to find.</summary>
    Dependence,
}
