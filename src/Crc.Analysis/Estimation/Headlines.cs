using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Estimation;

/// <summary>The one estimate that stands for a table, and the words for how it was reached.</summary>
internal static class Headlines
{
    public static Headline? Of(AnalysisPlan plan, ModelTable table, ModelResult? selected)
    {
        var total = plan.Models.PrefersChapman
            ? PairEstimate.All(table.Source, plan.Confidence) is [{ Both: > 0 } pair] ? pair.WithProfileInterval(plan.Confidence) : null
            : selected is { Total: { } value, ProfileInterval: { } interval } ? Estimate.Around(value, interval) : null;
        return total is null ? null : new(total, $"{Method(plan.Models)}, with its profile-likelihood interval");
    }

    public static string Method(ModelPlan models) => models switch
    {
        { PrefersChapman: true } => "Chapman's two-list estimate",
        { Search.Method: not { } } => "the log-linear model that was specified",
        { Search.Method: { } method } when !method.IsCriterion() => $"the log-linear model chosen by {method.Name()}",
        { Search: { Method: { } method, Scope: SearchScope.Stepwise } } => $"the log-linear model chosen stepwise by {method.Name()}",
        { Search.Method: { } method } => $"the log-linear model with the least {method.Name()}",
    };
}
