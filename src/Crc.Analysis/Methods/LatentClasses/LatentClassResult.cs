using Crc.Analysis.Intervals;
using Crc.Analysis.Warnings;

namespace Crc.Analysis.Methods.LatentClasses;

internal sealed record LatentClassResult(Estimate? Total, Histogram Shape, Convergence Convergence)
    : BayesianResult(Total, [UncertaintySource.Chance, UncertaintySource.UnseenGroups], Shape)
{
    public override bool IsRandom() => true;

    public override IEnumerable<Warning> FindWarnings() =>
        Convergence.IsReached() ? [] : [new Warning.NotConverged(Convergence.SplitRHat, Convergence.EffectiveDraws)];
}
