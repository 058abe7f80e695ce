using System.Numerics;
using System.Text.Json.Serialization;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Analysis.Linkage.Joining;

namespace Crc.Analysis.Linkage.Quality;

/// <summary>One list's way from records to people.</summary>
/// <param name="Unusable">Records with too little to match on, which were set aside.</param>
/// <param name="Repeats">Records of a person who was already on the list.</param>
internal sealed record ListFlow(string Name, int Records, int Unusable, int Repeats, int People);

internal sealed record RuleCount(LinkRule Rule, int Links);

/// <summary>The links, and the near misses, whose match weight is at least <paramref name="From"/> bits and in no higher band.</summary>
internal sealed record WeightBand(int From, int Joined, int LeftApart)
{
    public const int Width = 2;
}

/// <summary>What a linkage did and how far it can be trusted. It holds counts only.</summary>
/// <param name="Overlapping">People on more than one list.</param>
/// <param name="Links">The joins that took the usable records down to people, by rule.</param>
/// <param name="FalseLinks">The expected number of joins that are of two people.</param>
/// <param name="MissedLinks">The expected number of joins that should have been made and were not.</param>
/// <param name="LookAlikePairs">The expected number of pairs of strangers who agree on every identifier.</param>
internal sealed record LinkageSummary(
    LinkageMethod Method,
    IReadOnlyList<Field> Identifiers,
    NameForm Names,
    IReadOnlyList<ListFlow> Lists,
    int People,
    int Overlapping,
    IReadOnlyList<RuleCount> Links,
    IReadOnlyList<WeightBand> Weights,
    double FalseLinks,
    double MissedLinks,
    [property: JsonPropertyName("chanceMatches")] double LookAlikePairs)
{
    // The hidden population is about inversely proportional to the overlap, so a share of wrong links is about that share of error.
    private const double MaxMissedShare = 0.03;

    // Some fifty times as many strangers are one slip apart as agree exactly. Beyond this share they outnumber the true slips.
    private const double MaxLookAlikeShare = 0.005;

    // Fewer links than this hold only a handful of slips.
    private const int MinLinks = 30;

    public IReadOnlyList<Conversion> Conversions { get; init; } = [];

    public IReadOnlyList<LinkageCaution> Cautions { get; init; } = [];

    public int Records => Lists.Sum(list => list.Records);

    public int Unusable => Lists.Sum(list => list.Unusable);

    public int Repeats => Lists.Sum(list => list.Repeats);

    public int TotalLinks => Links.Sum(count => count.Links);

    public IEnumerable<LinkageWarning> Warnings()
    {
        if (LookAlikePairs >= 1 && LookAlikePairs > MaxLookAlikeShare * TotalLinks)
        {
            yield return new LinkageWarning.WeakIdentifiers(LookAlikePairs, TotalLinks);
        }

        if (Method != LinkageMethod.Probabilistic && MissedLinks >= 1 && MissedLinks > MaxMissedShare * TotalLinks)
        {
            yield return new LinkageWarning.ManyMissedLinks(MissedLinks);
        }

        if (TotalLinks < MinLinks)
        {
            yield return new LinkageWarning.FewMatches();
        }
    }

    public static LinkageSummary FromResult(LinkageResult result)
    {
        var joins = result.Links.Where(link => link.Joined);
        var joinsByRule = joins.CountBy(link => link.Rule!.Value).OrderBy(rule => rule.Key);
        return new LinkageSummary(
            result.Request.Method,
            Identifiers: result.Request.Scheme.Fields,
            result.Request.Scheme.Names,
            Lists: [.. result.Request.Lists.Select((_, list) => Flow(result, list))],
            People: result.ListsOfPerson.Count,
            Overlapping: result.ListsOfPerson.Count(lists => BitOperations.PopCount(lists) > 1),
            Links: [.. joinsByRule.Select(rule => new RuleCount(rule.Key, rule.Value))],
            Weights: Bands(result),
            FalseLinks: joins.Sum(link => 1 - link.Probability),
            MissedLinks: result.Links.Where(link => !link.Joined).Sum(link => link.Probability),
            LookAlikePairs: ExpectedLookAlikePairs(result));
    }

    private static ListFlow Flow(LinkageResult result, int list)
    {
        var (name, records) = result.Request.Lists[list];
        var unusable = Enumerable.Range(0, records.Count).Count(index => result.PersonAt(new(list, index)) == LinkageResult.SetAside);
        var people = result.ListsOfPerson.Count(lists => (lists & (1UL << list)) != 0);
        return new ListFlow(name, records.Count, unusable, records.Count - unusable - people, people);
    }

    private static WeightBand[] Bands(LinkageResult result)
    {
        // Fainter near misses outnumber the links many times over, and would flatten a chart of them.
        const double MinShown = 0.01;
        var shown = result.Links.Where(link => link.Joined || link.Probability >= MinShown).ToArray();
        var counts = Batches.Compute(shown.Length, index => (Band: Band(shown[index]), shown[index].Joined))
            .CountBy(kind => kind)
            .ToDictionary();
        var bands = counts.Keys.Select(key => key.Band).ToArray();
        return bands.Length == 0 ? [] :
        [
            .. Enumerable.Range(bands.Min(), bands.Max() - bands.Min() + 1).Select(band =>
                new WeightBand(band * WeightBand.Width, counts.GetValueOrDefault((band, true)), counts.GetValueOrDefault((band, false)))),
        ];

        int Band(Link link)
        {
            var evidence = result.Model.Weigh(link.First, link.Second, result.Records.Compare(link.First, link.Second));
            return (int)Math.Floor(evidence.MatchWeight / WeightBand.Width);
        }
    }

    private static double ExpectedLookAlikePairs(LinkageResult result)
    {
        var people = 0;
        var sumOfProbabilities = 0.0;
        foreach (var (record, person) in result.PersonOfRecord.Index())
        {
            // People are numbered in the order of their first records, so this takes one record of each.
            if (person == people)
            {
                people++;
                sumOfProbabilities += result.Model.LookAlikeProbability(record);
            }
        }

        return sumOfProbabilities * Math.Max(people - 1, 0) / 2;
    }
}
