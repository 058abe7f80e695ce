using Crc.Analysis.Bayesian;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;

namespace Crc.Analysis.Estimation;

/// <summary>The one estimate that stands for a table, and the words for how it was reached. They never quote a count of people.</summary>
internal static class Headlines
{
    public const string DoubtfulMatches = "doubtful matches";

    public static Headline? Of(AnalysisPlan plan, ModelTable table, ModelResult? selected)
    {
        var total = plan.Models.PrefersChapman
            ? PairEstimate.All(table.Source, plan.Confidence) is [{ Both: > 0 } pair] ? pair.WithProfileInterval(plan.Confidence) : null
            : selected is { Total: { } value, ProfileInterval: { } interval } ? Estimate.Around(value, interval) : null;
        return total is null ? null : new(total, $"{Method(plan)}, with its profile-likelihood interval");
    }

    public static string OfSeparateStrata(AnalysisPlan plan) => $"{Method(plan)}, with their profile-likelihood intervals combined";

    public static string OfBootstrap(AnalysisPlan plan) =>
        $"{Method(plan)}, with a bootstrap (BCa) interval{(plan.ChoosesModel ? " that repeats the choice in every replicate" : "")}";

    public static string OfRecommended(AnalysisPlan plan) =>
        $"the recommended method: {Method(plan)}, with a bootstrap interval that allows for {OldFormat.List(Allowances(plan))}";

    public static string Of(BayesianMethod method) => method == BayesianMethod.Graphs
        ? "Bayesian averaging over decomposable graphs, as the posterior median with its equal-tailed interval"
        : "the Bayesian latent-class model, as the posterior median with its equal-tailed interval";

    /// <summary>What the recommended interval allows for.</summary>
    public static IEnumerable<string> Allowances(AnalysisPlan plan) =>
        new[] { "chance", plan.HasRivalModels ? "the choice of model" : null, plan.Linkage is null ? null : DoubtfulMatches }
            .OfType<string>();

    private static string Method(AnalysisPlan plan) =>
        plan.FitsStrataSeparately ? $"the sum over strata of {Method(plan.Models)} in each" : Method(plan.Models);

    private static string Method(ModelPlan models) => models switch
    {
        { PrefersChapman: true } => "Chapman's two-list estimate",
        { Search.Method: not { } } => "the log-linear model that was specified",
        { Search.Method: { } method } when !method.IsCriterion() => $"the log-linear model chosen by {method.Name()}",
        { Search: { Method: { } method, Scope: SearchScope.Stepwise } } => $"the log-linear model chosen stepwise by {method.Name()}",
        { Search.Method: { } method } => $"the log-linear model with the least {method.Name()}",
    };
}
