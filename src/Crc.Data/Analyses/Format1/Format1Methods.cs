using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Graphs;
using Crc.Analysis.Methods.LatentClasses;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;

namespace Crc.Data.Analyses.Format1;

/// <summary>The members of a format 1 result that said what each method found. Never change these names.</summary>
/// <param name="Methods">The headline's method came first.</param>
/// <param name="Replication">Of the headline's method.</param>
/// <param name="RecommendedAllowances">English phrases, of which there were three.</param>
internal sealed record Format1Methods(
    IReadOnlyList<Format1Methods.Row> Methods,
    Replication? Replication,
    IReadOnlyList<Format1Methods.Posterior> Posteriors,
    IReadOnlyList<string> RecommendedAllowances,
    SearchResult? Search)
{
    public enum Kind
    {
        Classical,
        Recommended,
        Bootstrap,
        LeastAic,
        LeastSic,
        Sparse,
        AicAverage,
        Graphs,
        LatentClasses,
    }

    public List<MethodResult> Upgrade() => [.. Methods.Select((row, index) => Upgrade(row, index == 0 ? Replication : null))];

    private static UncertaintySource ReadAllowance(string phrase) => phrase switch
    {
        "the choice of model" => UncertaintySource.ModelChoice,
        "doubtful matches" => UncertaintySource.DoubtfulMatches,
        _ => UncertaintySource.Chance,
    };

    private MethodResult Upgrade(Row row, Replication? replication)
    {
        // Nothing reads whether it was Chapman's estimate: the stored description is shown in place of one made from this.
        var model = new ModelBasis(Search?.Method, Search?.Scope == SearchScope.Stepwise, IsChapman: false, IsPerStratum: Search is null);
        UncertaintySource[] bootstrapAllowances =
            Search is { Method: null } ? [UncertaintySource.Chance] : [UncertaintySource.Chance, UncertaintySource.ModelChoice];
        return row.Method switch
        {
            Kind.Classical => new ClassicalResult(row.Total, model) { Replication = replication },
            Kind.Recommended => new FullBootstrapResult(row.Total, [.. RecommendedAllowances.Select(ReadAllowance)], model, replication)
            {
                IsRecommended = true,
            },
            Kind.Bootstrap => new BootstrapResult(row.Total, bootstrapAllowances, model, replication!),
            Kind.LeastAic => new OtherSearchResult(row.Total, SelectionMethod.Aic),
            Kind.LeastSic => new OtherSearchResult(row.Total, SelectionMethod.Bic),
            Kind.Sparse => new OtherSearchResult(row.Total, SelectionMethod.Sparse),
            Kind.AicAverage => new ModelAverageResult(row.Total),
            _ => Posteriors.Single(posterior => posterior.Method == row.Method).Upgrade(),
        };
    }

    public sealed record Row(Kind Method, Estimate? Total);

    public sealed record GraphAverage(int Count, IReadOnlyList<ModelShare> Leading, double MostPeople, bool LeansOnBound);

    public sealed record Posterior(Kind Method, Estimate Total, Histogram Shape, GraphAverage? Graphs, Convergence? Convergence)
    {
        public BayesianResult Upgrade() => Graphs is null
            ? new LatentClassResult(Total, Shape, Convergence!)
            : new GraphAveragingResult(Total, Shape, Graphs.Count, Graphs.Leading, Graphs.MostPeople, Graphs.LeansOnBound);
    }
}
