namespace Crc.Analysis;

/// <summary>What a <see cref="Caution"/> is about. Later versions may add kinds at the end.</summary>
public enum CautionKind
{
    /// <summary>The data allow no estimate, usually because the lists share too few people.</summary>
    NoEstimate,

    /// <summary>The data point to more people than <see cref="EstimateOptions.MaxTotal"/>, so that bound decides the estimate.</summary>
    BoundBelowEstimate,

    /// <summary>The data hold strata that were pooled, and that change the total. Estimate by them.</summary>
    StrataChangeTotal,

    /// <summary>One list holds everyone who was seen. It may have been compiled from the others.</summary>
    CompleteList,

    /// <summary>The model fits poorly, so the estimate may be biased and its interval too narrow.</summary>
    PoorFit,

    /// <summary>The model has as many parameters as the table has cells, so its goodness of fit cannot be tested.</summary>
    Saturated,

    /// <summary>Few people are on more than one list, so a few matches more or fewer would change the estimate a good deal.</summary>
    ThinOverlap,

    /// <summary>The interval is very wide, or has no upper limit.</summary>
    WideInterval,

    /// <summary>Models that fit about as well give clearly different estimates.</summary>
    ModelsDisagree,

    /// <summary>Some strata are too thin to estimate. The total omits the people hidden there.</summary>
    ThinStrata,

    /// <summary>Nobody was seen in some areas, and the total leaves them out.</summary>
    EmptyAreas,

    /// <summary>Some areas' estimates rest mostly on the other areas, so they should not be ranked.</summary>
    RestsOnOthers,

    /// <summary>A list holds nobody of a whole area or group, and is taken not to operate there.</summary>
    ListsAbsent,

    /// <summary>Some people's stratum is unknown, so they were shared out among the strata.</summary>
    UnknownStratum,

    /// <summary>There were too many models to fit them all, so the search may have missed a better one.</summary>
    PartialSearch,

    /// <summary>Many replicates of the bootstrap had no estimate, so the upper limit may be far too low.</summary>
    FailedReplicates,

    /// <summary>The bootstrap had so few replicates that its limits depend on the seed.</summary>
    FewReplicates,

    /// <summary>The latent-class chains have not converged. Run more sweeps.</summary>
    NotConverged,

    /// <summary>The upper limit comes more from the bound of the prior than from the data.</summary>
    LeansOnBound,

    /// <summary>Allowing for doubtful matches moves the estimate a long way.</summary>
    LeansOnLinkage,

    /// <summary>Some people seem easier than others for every list to find. Strata may explain some of it.</summary>
    UnequalCatchability,

    /// <summary>The method underestimates the lists' own known sizes, so the total is probably too low as well.</summary>
    BackTestsLow,

    /// <summary>Every estimate assumes that the people on no list follow the pattern of those seen, which no data can test.</summary>
    Untestable,

    /// <summary>Every interval leaves out some uncertainty, such as that of a matching which it takes as certain.</summary>
    IntervalLimits,

    /// <summary>One linked person has implausibly many records. A dummy value has probably joined different people.</summary>
    PeopleJoined,

    /// <summary>Two lists hold nearly the same people. If they have one source, the estimate is far too low.</summary>
    NearlyIdenticalLists,

    /// <summary>A list writes an identifier differently from the others, so matches are missed and the estimate is too high.</summary>
    IdentifiersDiffer,

    /// <summary>Two lists disagree throughout on sex or the year of birth. One was converted, perhaps the wrong one.</summary>
    UnsureWhichList,

    /// <summary>Almost nobody on these lists was found on any other.</summary>
    NobodyInCommon,

    /// <summary>No record of a list has enough to match on.</summary>
    NothingToMatchOn,

    /// <summary>The identifiers are so weak that strangers agree on all of them.</summary>
    WeakIdentifiers,

    /// <summary>The exact or rule-based linkage has probably missed many matches.</summary>
    ManyMissedLinks,

    /// <summary>There are too few matches to estimate the m-probabilities, so they rest on their priors.</summary>
    FewMatches,
}
