using Crc.Analysis.Intervals;
using Crc.Analysis.Warnings;

namespace Crc.Portal.Wording.Estimation;

/// <summary>
/// A warning is a finding, and then the figures behind it. The finding never quotes a count, a deviance or a stratum, so a protected
/// report gives the finding alone.
/// </summary>
internal sealed class WarningWording : MessageWording<Warning>
{
    private const int MaxNamed = 4;

    /// <summary>The warning as a protected report gives it.</summary>
    public static string StateFinding(Warning warning) => warning switch
    {
        Warning.Stored stored when stored.IsGeneral() || stored.Kind == WarningKind.UnequalCatchability => stored.Text,
        Warning.PoorPoissonFit => T("""
            The Poisson distribution fits poorly: some people make contact more readily than others. Its estimate is then too low, and
            Chao's and Zelterman's are the safer ones.
            """),
        Warning.FewSeenTwice => T("Few people were seen again, so the estimates are unstable."),
        Warning.Unbounded => T("The data set no upper limit. Quote the lower limit as a minimum, and not the estimate."),
        Warning.AllReplicatesFailed => T("No replicate of the bootstrap had an estimate, so the interval is the chosen model's own."),
        Warning.UnequalCatchability(IsModelled: true) => T("""
            Some people seem easier than others for every list to find. The model allows for that, but must guess how hard to find the
            hardest are. Dividing people by age or sex may explain some of it.
            """),
        Warning.UnequalCatchability => T("""
            Some people seem easier than others for every list to find. If so, the estimate is too low, which is why the interval reaches
            so far above it. Dividing people by age or sex may explain some of it.
            """),
        _ when warning.IsGeneral() => StateLimit(warning),
        _ => StateFinding(warning.Kind),
    };

    protected override string Word(Warning message) =>
        message is Warning.Stored stored ? stored.Text : Sentences(StateFinding(message), GiveFigures(message));

    private static string StateFinding(WarningKind kind) => kind switch
    {
        WarningKind.NoEstimate => T("There is no estimate."),
        WarningKind.AbovePopulation => T("The estimate or its upper limit is above the population, which is impossible."),
        WarningKind.PoorFit => T("The model fits the table poorly, so the estimate may be biased and its interval too narrow."),
        WarningKind.Saturated => T("""
            The model is saturated: it has as many parameters as the table has cells. It fits any counts exactly, so its goodness of fit
            cannot be tested.
            """),
        WarningKind.ThinOverlap => T("Some overlaps are thin, so a few matches more or fewer would change the estimate a good deal."),
        WarningKind.WideInterval => T("The interval is very wide. Quote it whenever you quote the estimate."),
        WarningKind.ModelsDisagree => T("Good models disagree: others that fit about as well give clearly different estimates."),
        WarningKind.ThinStrata => T("""
            Some strata are too thin to estimate. The total counts the people seen there but omits those hidden there, so it is too low.
            """),
        WarningKind.EmptyAreas => T("Nobody was seen in some areas. They have no estimate, and the total leaves them out."),
        WarningKind.RestsOnOthers => T("""
            Some areas' estimates rest mostly on the other areas. They assume that the lists reach people there much as they do elsewhere,
            so do not rank those areas by them.
            """),
        WarningKind.ListsAbsent => T("""
            Where a list holds nobody of a whole area or group, it is taken not to operate there, and the other lists give the estimate.
            """),
        WarningKind.UnknownStratum => T("""
            The stratum of some people is unknown. They were shared out in proportion to others who are on the same lists, so each
            stratum's figures are a little less certain than they look.
            """),
        WarningKind.PartialSearch => T("There were too many models to fit them all, so the search may have missed a better one."),
        WarningKind.FailedReplicates =>
            T("Many replicates of the bootstrap had no estimate, because the overlaps are too thin. The upper limit may be far too low."),
        WarningKind.FewReplicates => T("The bootstrap had few replicates, so its limits would change a good deal with another seed."),
        WarningKind.NotConverged =>
            T("The latent-class chains have not converged, so their credible interval would change with another seed."),
        WarningKind.LeansOnBound => T("""
            The upper limit of the average over graphs comes more from the prior's upper bound than from the data, and would rise with
            that bound.
            """),
        WarningKind.LeansOnLinkage =>
            T("Allowing for doubtful matches moves the estimate a long way, and so large a correction is itself uncertain."),
        WarningKind.BoundBelowEstimate => T("""
            The data point to more people than the stated bound allows, so the estimate comes more from the bound than from the lists.
            """),
        WarningKind.CompleteList => T("One list holds everyone who was seen, so the estimate is hardly more than that list's size."),
        WarningKind.StrataChangeTotal => T("""
            The data hold strata that this analysis pools, and they change the total. The lists reach different groups, so the pooled
            estimate may be wrong by more than its interval suggests.
            """),
        WarningKind.BackTestsLow => T("""
            The back-test is consistently too low: the method underestimates lists whose size is known. The total is probably too low
            as well, so look to the upper part of the plausible range.
            """),
        _ => throw Unworded(kind),
    };

    private static string? GiveFigures(Warning warning) => warning switch
    {
        Warning.NoOverlap => T("""
            Nobody is on more than one list, so the lists say nothing about how many people they all miss. Check the matching, or add a
            list that reaches the same people.
            """),
        Warning.ListHoldsEveryone(var list) =>
            T($"Everyone seen is on {list}. Either it is complete, or it was compiled from the others and should be left out."),
        Warning.AllStrataThin =>
            T("Every stratum is too thin to estimate by itself. Use fewer strata, or the recommended estimate for all together."),
        Warning.ModelHasNoEstimate(var status) => Sentences(status.Explain(), T("Try a model with fewer interactions, or pool lists.")),
        Warning.NoModelHasEstimate => T("Empty cells leave no model with a finite estimate. Pool lists, or force fewer terms."),
        Warning.NobodySeenAgain => T("Nobody was seen more than once, so the list says nothing about whom it missed."),
        Warning.AbovePopulation(var population) => T($"""
            The estimate is above the whole population of {Format.Count(population)}. Matches may be missing, or the lists may cover other
            people than the population does.
            """),
        Warning.OneListAbovePopulation(var population) => T($"The estimate is above the whole population of {Format.Count(population)}."),
        Warning.GroupsAbovePopulation(var groups) => T($"The estimate is above it in these groups: {NameStrata(groups)}."),
        Warning.LimitAbovePopulation(var population) =>
            T($"Only the upper limit is above the whole population of {Format.Count(population)}, so it sets no useful bound."),
        Warning.PoorFit(var deviance, var df, var p) => T($"""
            Its deviance is {Format.Number(deviance, 1)} on {df} df, {EstimationWording.StateP(p)}. The lists depend on each other in a
            way that it misses.
            """),
        Warning.PoorFitInStrata(var strata) => T($"That is so in these strata: {NameStrata(strata)}."),
        Warning.SaturatedInStrata(var strata) => T($"That is so in these strata: {NameStrata(strata)}."),
        Warning.ThinOverlap(var min) => T($"Fewer than {min} people are on more than one list."),
        Warning.ThinPairs(var min, var pairs) =>
            T($"These lists have fewer than {min} people in common: {NameSome([.. pairs.Select(Format.List)])}."),
        Warning.FewSeenTwice(var min) => T($"Fewer than {min} people were seen exactly twice."),
        Warning.WideInterval(var ratio) => T($"The upper limit is {Format.Count(ratio)} times the lower."),
        Warning.ModelsDisagree(var lowest, var highest) => T($"They give from {Format.Count(lowest)} to {Format.Count(highest)} people."),
        Warning.ThinStrata(var strata) => T($"The thin strata are: {NameStrata(strata)}."),
        Warning.EmptyAreas(var areas) => T($"They are: {NameSome([.. areas])}."),
        Warning.AreasRestOnOthers(var areas) => T($"They are: {NameSome([.. areas])}."),
        Warning.ListsAbsent(var absences) => T($"That is so for: {NameSome([.. absences.Select(NameAbsence)])}."),
        Warning.NotConvergedInStrata(var strata) => T($"That is so in these strata: {NameStrata(strata)}. Run the chains for more sweeps."),
        Warning.LeansOnBoundInStrata(var strata) => T($"That is so in these strata: {NameStrata(strata)}."),
        Warning.UnknownStratum(var people) => T($"It is unknown for {Format.People(people)}."),
        Warning.TwoWaySearch => T("With six lists it covers every model with two-way interactions, and none with higher ones."),
        Warning.StepwiseSearch => T("With strata, or with more than six lists, the search is stepwise."),
        Warning.FailedReplicates(var failed, var replicates) => T($"Replicates left out: {failed:N0} of {replicates:N0}."),
        Warning.FewReplicates(var advised) => T($"Draw {advised:N0} replicates before you quote the limits."),
        Warning.NotConverged(var rHat, var draws) => T($"""
            Split R-hat is {Format.Number(rHat, 2)}, and the effective sample size is {Format.Count(draws)}. Run the chains for more
            sweeps.
            """),
        Warning.LeansOnBound(var bound) => T($"The bound is {Format.People(bound)}."),
        Warning.LeansOnLinkage(var linked, var corrected) => T($"""
            The table as it was linked gives {Format.People(linked)}, and the correction moves that to {Format.Count(corrected)}. Review
            the doubtful pairs, or link by probability with more identifiers.
            """),
        Warning.BoundBelowEstimate(var bound) =>
            T($"The bound is {Format.People(bound)}. Matches may be missing, or the lists may cover other people than the bound does."),
        Warning.CompleteList(var list) =>
            T($"Everyone seen is on {list}. Either it is complete, or it was compiled from the others and should be left out."),
        Warning.StrataChangeTotal(var variables, < 1 and var ratio) => T($"""
            Dividing people by {ListVariables(variables)} lowers the estimate by {Format.Percent(1 - ratio)}. Estimate by those strata.
            """),
        Warning.StrataChangeTotal(var variables, var ratio) => T($"""
            Dividing people by {ListVariables(variables)} raises the estimate by {Format.Percent(ratio - 1)}. Estimate by those strata.
            """),
        Warning.BackTestsLow(var share) => T($"A list's estimate from the others is typically {Format.Percent(share)} of its size."),
        _ => null,
    };

    private static string StateLimit(Warning warning) => warning switch
    {
        Warning.UntestableInteraction(Lists: 2) => T("""
            With two lists, independence cannot be tested. If being on one makes a person more likely to be on the other, the estimate is
            too low; if less likely, too high.
            """),
        Warning.UntestableInteraction(var lists) => T($"""
            The {lists}-way interaction can never be tested. The estimate assumes that people on no list follow the same pattern of
            dependence as the people seen, and no fit, however good, can confirm that.
            """),
        Warning.UntestableContacts => T("""
            One list covers only people who could have come to it. The method assumes that one contact makes the next neither more nor
            less likely. Follow-up appointments break that assumption, and make the estimate too low. It has not been tested on real
            populations of known size, so it has no plausible range, and the true number may lie well outside its interval.
            """),
        Warning.UntestableMultiplier => T("""
            The multiplier method assumes that the benchmark is complete, and that the rate holds for this population, place and period.
            The interval allows only for uncertainty in the rate. The method has not been tested on real populations of known size, so it
            has no plausible range.
            """),
        Warning.IntervalLimits([UncertaintySource.Chance], Lists: 2) =>
            T("The interval allows for chance alone. It takes the matching as certain, so the true uncertainty is greater."),
        Warning.IntervalLimits([UncertaintySource.Chance], _) => T("""
            The interval allows for chance alone. It takes the matching and the choice of model as certain, so the true uncertainty is
            greater.
            """),
        Warning.IntervalLimits(var sources, _) when sources.Contains(UncertaintySource.DoubtfulMatches) => T($"""
            The interval allows for {sources.Name()}. It cannot allow for people who gave different details to different agencies, whose
            records do not look alike at all.
            """),
        Warning.IntervalLimits(var sources, _) => T($"""
            The interval allows for {sources.Name()}. It takes the matching as certain, so missed or false matches would make it wrong.
            """),
        _ => throw Unworded(warning),
    };

    private static string NameAbsence(Absence absence) => $"{absence.List} ({EstimationWording.NameGroup(absence.Levels)})";

    private static string NameStrata(IEnumerable<IReadOnlyList<string>> strata) =>
        NameSome([.. strata.Select(EstimationWording.NameGroup)]);

    private static string NameSome(List<string> names)
    {
        var named = string.Join("; ", names.Take(MaxNamed));
        return names.Count > MaxNamed ? T($"{named}; and {names.Count - MaxNamed} more") : named;
    }
}
