using Crc.Analysis.Warnings;
using Crc.Portal.Reports.Content;
using Crc.Portal.Wording.Estimation;

namespace Crc.Portal.Reports.Results;

/// <summary>An estimate's warnings as blocks.</summary>
internal static class WarningBlocks
{
    /// <summary>A callout for each caution that these data raise.</summary>
    public static Callout[] Cautions(IEnumerable<Warning> warnings) => ToCallouts(warnings, warning => warning.InWords());

    /// <summary>
    /// The same without their figures, which could give a hidden count away. That a list holds nobody of some group is itself such a
    /// count: with two sexes, it would tell an agency that none of its women is there.
    /// </summary>
    public static Callout[] ProtectedCautions(IEnumerable<Warning> warnings) =>
        ToCallouts(warnings.Where(warning => warning is not Warning.ListsAbsent), WarningWording.StateFinding);

    /// <summary>A list of the limits that hold for any estimate of this kind.</summary>
    public static Block[] Limits(IEnumerable<Warning> warnings)
    {
        var general = warnings.Where(warning => warning.IsGeneral()).ToList();
        var bullets = new Bullets(general.ConvertAll(MessageWordings.InWords)) { Terms = [.. general.SelectMany(TermsOf)] };
        return general.Count == 0 ? [] : [bullets];
    }

    private static Callout[] ToCallouts(IEnumerable<Warning> warnings, Func<Warning, string> word) =>
    [
        .. warnings.Where(warning => !warning.IsGeneral()).Select(warning =>
            new Callout(word(warning), warning.IsSerious() ? CalloutKind.Serious : CalloutKind.Warning)
            {
                Terms = TermsOf(warning),
                Plain = warning.StatePlainly(),
            }),
    ];

    private static GlossaryTerm[] TermsOf(Warning warning) => warning switch
    {
        Warning.PoorPoissonFit => [GlossaryTerm.OneListEstimators],
        Warning.PoorFit => [GlossaryTerm.Model, GlossaryTerm.Deviance, GlossaryTerm.DegreesOfFreedom, GlossaryTerm.PValue],
        Warning.UntestableInteraction(Lists: > 2) => [GlossaryTerm.Interaction],
        { Kind: WarningKind.Saturated } => [GlossaryTerm.SaturatedModel, GlossaryTerm.GoodnessOfFit],
        { Kind: WarningKind.PoorFit or WarningKind.ModelsDisagree or WarningKind.PartialSearch } => [GlossaryTerm.Model],
        { Kind: WarningKind.BackTestsLow } => [GlossaryTerm.BackTest, GlossaryTerm.PlausibleRange],
        { Kind: WarningKind.ThinStrata or WarningKind.UnknownStratum or WarningKind.StrataChangeTotal } => [GlossaryTerm.Stratum],
        { Kind: WarningKind.FailedReplicates or WarningKind.FewReplicates } => [GlossaryTerm.Bootstrap],
        { Kind: WarningKind.NotConverged } => [GlossaryTerm.LatentClasses, GlossaryTerm.ChainsAndSweeps],
        { Kind: WarningKind.LeansOnBound } => [GlossaryTerm.BayesianEstimate, GlossaryTerm.Graph],
        _ => [],
    };
}
