using System.Text.Json;
using Crc.Analysis.Methods.Recommended;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Methods;

internal sealed class RecommendedPresenter(RecommendedResult result) : MethodPresenter
{
    private const int MaxPairs = 10;

    public override string Key => "recommended";

    public override string Name => T("Recommended");

    public override IReadOnlyList<GlossaryTerm> Terms => [GlossaryTerm.Model, GlossaryTerm.BayesianEstimate, GlossaryTerm.Shrinkage];

    public override IEnumerable<string> References => [Citations.KingAndBrooks2001, Citations.Darroch1993];

    /// <summary>Writes the members of <c>shrinkage</c>.</summary>
    public static void WriteJson(Utf8JsonWriter json, RecommendedResult result)
    {
        json.Number("linkages"u8, result.Linkages);
        json.Number("asLinked"u8, result.AsLinked);
        json.Number("chanceOfUnevenCatchability"u8, result.ChanceOfUneven);
        json.Objects("pairs"u8, result.Pairs, static (json, pair) =>
        {
            json.Strings("lists"u8, pair.Lists);
            json.Number("chanceOfLargeTerm"u8, pair.ChanceOfLarge);
        });
    }

    public override string Describe() => Sentences(
        T($"""
            The estimate is from the recommended method: a Bayesian log-linear model that keeps every interaction and shrinks it. It is
            the posterior median, and its equal-tailed credible interval allows for {result.AllowsFor.Name()}.
            """),
        result.IsPerStratum ? T("That is done in each stratum by itself, and the strata's estimates are added up.") : null);

    public override string DescribeStratumIntervals(bool areSeparate) => areSeparate
        ? T("Each stratum has its own posterior, and its own credible interval.")
        : T("The groups are partially pooled, with the lists' reach in each as a random effect.");

    public override IEnumerable<Block> Explain() =>
        result.Sources is { } sources ? [WidthTable.Create(sources, result.AllowsFor, result.AsLinked)] : [];

    public override IEnumerable<Block> ShowDetails(double level)
    {
        if (result.Shape is not { } shape)
        {
            yield break;
        }

        yield return BayesianPresenter.DrawPosterior(Name, shape, result.Total!, level, Terms);
        if (result.Pairs.Count > 1)
        {
            yield return TabulateDependence();
        }
    }

    private Table TabulateDependence()
    {
        var pairs = result.Pairs.OrderByDescending(pair => pair.ChanceOfLarge).Take(MaxPairs).Select(pair =>
            new Row([T($"A large interaction between {Format.List(pair.Lists)}"), Cell.Percent(pair.ChanceOfLarge)]));
        return new(
            T("What the recommended model finds"),
            [new(T("Kind of dependence")), .. Column.Numbers(T("Posterior probability"))],
            [new([T("Some people are easier for every list to find"), Cell.Percent(result.ChanceOfUneven)]), .. pairs],
            Sentences(
                T("The estimate averages over all of these, each by its probability."),
                result.Pairs.Count > MaxPairs ? T("Less probable pairs are not shown.") : null))
        {
            Terms = [GlossaryTerm.Interaction, GlossaryTerm.Heterogeneity],
        };
    }
}
