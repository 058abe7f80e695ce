using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using static Crc.Analysis.OldFormat;

namespace Crc.Analysis.Estimation;

/// <summary>What an interval covers, and when the resampling or the posterior behind it deserves a caution.</summary>
internal sealed class UncertaintyWarnings(AnalysisPlan plan, EstimationResult result)
{
    /// <summary>When drawing the linkage moves the estimate by this share, too much rests on the match probabilities.</summary>
    private const double LargeCorrection = 0.1;

    /// <summary>The share of replicates with common dependence at which it is more than a stray choice.</summary>
    private const double OftenChosen = 1.0 / 3;

    private const string MatchingAsCertain = "It takes the matching as certain, so missed or false matches would make it wrong.";

    /// <summary>Each with its text, or with null when it does not apply.</summary>
    public IEnumerable<(WarningKind Kind, string? Text)> All() =>
    [
        (WarningKind.FailedReplicates, FailedReplicates()),
        (WarningKind.FewReplicates, FewReplicates()),
        (WarningKind.NotConverged, NotConverged()),
        (WarningKind.LeansOnBound, LeansOnBound()),
        (WarningKind.LeansOnLinkage, LeansOnLinkage()),
        (WarningKind.UnequalCatchability, UnequalCatchability()),
    ];

    public string IntervalLimits() => result.Basis switch
    {
        EstimationMethod.Recommended => $"The interval allows for {List(Headlines.Allowances(plan))}. " + (plan.Linkage is null
            ? MatchingAsCertain
            : "It cannot allow for people who gave different details to different agencies, whose records do not look alike at all."),
        EstimationMethod.Bootstrap when plan.ChoosesModel => $"The interval allows for chance and the choice of model. {MatchingAsCertain}",
        EstimationMethod.Graphs =>
            $"The interval allows for chance and for not knowing which lists depend on each other. {MatchingAsCertain}",
        EstimationMethod.LatentClasses =>
            $"The interval allows for chance and for unseen groups that are easier or harder to find. {MatchingAsCertain}",
        _ => "The interval allows for chance alone. It takes the matching "
            + (result.Table.Lists.Count == 2 ? "" : "and the choice of model ") + "as certain, so the true uncertainty is greater.",
    };

    private string? FailedReplicates() => result.Replication switch
    {
        { Shape: null } => "No replicate of the bootstrap had an estimate, so the interval is the chosen model's own.",
        { } drawn when drawn.WithoutEstimate > plan.Confidence.Tail * drawn.Replicates =>
            $"Of {Count(drawn.Replicates)} replicates, {Count(drawn.WithoutEstimate)} had no estimate and were left out. The overlaps "
            + "are too thin for the bootstrap, and the upper limit may be far too low.",
        _ => null,
    };

    private string? FewReplicates() => result.Replication?.Replicates < ResamplingEffort.MinReplicates
        ? "With so few replicates the limits would change a good deal with another seed. "
            + $"Draw {Count(ResamplingEffort.DefaultReplicates)} before you quote them."
        : null;

    private string? NotConverged() =>
        result.Posteriors.Select(posterior => posterior.Convergence).FirstOrDefault(chains => chains?.IsReached() == false) is { } mixed
            ? $"The latent-class chains have not settled (split R-hat {mixed.SplitRHat:0.00}, {Count(mixed.EffectiveDraws)} effective "
                + "draws), so their interval would change with another seed. Run them for more sweeps."
            : null;

    private string? LeansOnBound() =>
        result.Posteriors.Select(posterior => posterior.Graphs).FirstOrDefault(graphs => graphs?.LeansOnBound == true) is { } average
            ? $"The average over graphs leans on the prior's upper bound of {People(average.MostPeople)}. Its upper limit comes from "
                + "that bound more than from the data, and would rise with it."
            : null;

    private string? UnequalCatchability() => result.Replication?.WithCommonDependence > OftenChosen
        ? "Some people seem easier than others for every list to find. "
            + (result.Search?.Selected?.Label == CommonDependence.Label
                ? "The model allows for that, but must guess how hard to find the hardest are. "
                : "If so the estimate is too low, which is why the interval reaches so far above it. ")
            + "Dividing people by age or sex may explain some of it."
        : null;

    private string? LeansOnLinkage() =>
        result is { Replication.AsLinked: { } linked, Headline.Total.Value: var drawn }
            && Math.Abs(drawn - linked) > LargeCorrection * linked
            ? $"The table as it was linked gives {People(linked)}, and allowing for doubtful matches moves that to {Count(drawn)}. So "
                + "large a correction is itself unsure. Review the doubtful pairs, or link by probability with more identifiers."
            : null;
}
