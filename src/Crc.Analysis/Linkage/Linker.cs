using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage;

/// <summary>
/// Finds the records that belong to one person. Every method fits the Fellegi-Sunter model, so that a linkage by rules also knows which
/// of its links are doubtful and how many it has missed. The method decides only which pairs are joined.
/// </summary>
internal sealed class Linker
{
    // A pair is dropped if its odds of being a match stay below these, even with careless clerks and lists that overlap heavily.
    private const double MinOdds = 1e-4;

    // Only weak identifiers give more candidate pairs than both of these, and only then does pooling save more time than it takes.
    private const int ManyPairs = 300_000;
    private const int ManyPairsPerRecord = 2;

    private readonly LinkageRequest request;
    private readonly Action<double>? report;
    private readonly CancellationToken cancellation;
    private readonly EncodedRecords records;
    private readonly RecordPosition[] positions;
    private readonly RuleBook rules;

    private Linker(LinkageRequest request, Action<double>? report, CancellationToken cancellation)
    {
        this.request = request;
        this.report = report;
        this.cancellation = cancellation;
        (records, positions) = RecordEncoder.Encode(request, cancellation);
        rules = new RuleBook(records, request.Scheme, JoinsByRule);
    }

    /// <param name="report">Told the share of the work done, from any thread.</param>
    public static LinkageResult Link(LinkageRequest request, Action<double>? report = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(request.Lists.Count, LinkageRequest.MaxLists);
        return new Linker(request, report, cancellation).Link();
    }

    private LinkageResult Link()
    {
        ReportProgress(0.15);
        var density = records.NumberColumn < 0 ? null : new NumberDensity(records, records.NumberColumn);
        var profiles = ColumnProfile.ComputeAll(records, cancellation);
        var roughU = new UProbabilities(records, profiles, PersonShares(IdenticalRecords()), density);
        var candidates = FindCandidatePairs(roughU);
        var areMany = request.PoolsPairs ?? candidates.Length > Math.Max(ManyPairs, ManyPairsPerRecord * records.Count);
        var fitter = new MatchFitter(records, candidates, density, poolsPairs: areMany);

        // Term frequencies among people, and the overlap of the lists, are known only after linking, so a rough linkage comes first.
        var (shares, peopleByLists) = LinkRoughly(fitter, roughU);
        ReportProgress(0.7);

        var (model, pairs) = fitter.Fit(new UProbabilities(records, profiles, shares, density), cancellation);
        ReportProgress(0.8);
        var different = Ruled(samePerson: false);
        var clustering = new Clustering(records, rules, new GroupScorer(model, peopleByLists));
        clustering.ApplyRulings(Ruled(samePerson: true), different);
        Join(clustering, pairs);
        Link[] links = [.. clustering.Links, .. NearMisses.Find(pairs, clustering, thinsFaintLinks: areMany, cancellation)];
        ReportProgress(1);
        return new LinkageResult(request, model, positions, clustering.People.Number(), links, different);
    }

    private (float[] PersonShares, Dictionary<ulong, int> PeopleByLists) LinkRoughly(MatchFitter fitter, UProbabilities u)
    {
        var (model, pairs) = fitter.Fit(u, cancellation);
        var rough = new Clustering(records, rules, new GroupScorer(model, peopleByLists: []));
        rough.JoinByProbability(pairs, cancellation);
        return (PersonShares(rough.People), rough.PeopleByLists());
    }

    private RecordPair[] FindCandidatePairs(UProbabilities u)
    {
        var generous = new MatchModel(
            records, MProbabilities.CreateGenerous(records), u, new MatchPriors(records), new Kinship(records, [], [], []));
        var minRatio = MinOdds * records.Count;
        var byRule = request.Method != LinkageMethod.Probabilistic;
        return PairSearch.Find(records, IsPlausible, share => ReportProgress(0.2 + (0.4 * share)), cancellation);

        bool IsPlausible(int first, int second)
        {
            var pattern = records.Compare(first, second);
            return generous.Weigh(first, second, pattern).Total >= minRatio
                || (byRule && rules.Accepts(rules.RuleFor(first, second, pattern)));
        }
    }

    private bool JoinsByRule(LinkRule rule) => request.Method switch
    {
        LinkageMethod.Exact => rule == LinkRule.Exact,
        LinkageMethod.Rules => rule != LinkRule.WeightOfEvidence,
        _ => false,
    };

    private void Join(Clustering clustering, RankedPairs pairs)
    {
        if (request.Method == LinkageMethod.Probabilistic)
        {
            clustering.JoinByProbability(pairs, cancellation);
        }
        else
        {
            clustering.JoinByRules(pairs);
        }
    }

    private Partition IdenticalRecords()
    {
        var groups = new Partition(records.Count);
        foreach (var record in Enumerable.Range(0, records.Count).Skip(1).Where(record => records.AreIdentical(record - 1, record)))
        {
            groups.Join(record - 1, record);
        }

        return groups;
    }

    /// <summary>The part of a person that each record is, so that someone with many records counts once.</summary>
    private float[] PersonShares(Partition people)
    {
        var sizes = new int[records.Count];
        for (var record = 0; record < records.Count; record++)
        {
            sizes[people.GroupOf(record)]++;
        }

        return [.. Enumerable.Range(0, records.Count).Select(record => 1f / sizes[people.GroupOf(record)])];
    }

    /// <summary>A ruling on a record that was set aside has nothing to act on.</summary>
    private RecordPair[] Ruled(bool samePerson)
    {
        var rulings = request.Rulings.Where(ruling => ruling.SamePerson == samePerson).ToArray();
        if (rulings.Length == 0)
        {
            return [];
        }

        var wanted = rulings.SelectMany(ruling => new[] { ruling.First, ruling.Second }).ToHashSet();
        var numbers = Enumerable.Range(0, records.Count)
            .Where(record => wanted.Contains(positions[record]))
            .ToDictionary(record => positions[record]);
        return
        [
            .. rulings
                .Where(ruling => numbers.ContainsKey(ruling.First) && numbers.ContainsKey(ruling.Second))
                .Select(ruling => (First: numbers[ruling.First], Second: numbers[ruling.Second]))
                .Select(pair => new RecordPair(Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second)))
                .OrderBy(pair => (pair.First, pair.Second)),
        ];
    }

    private void ReportProgress(double share)
    {
        cancellation.ThrowIfCancellationRequested();
        report?.Invoke(share);
    }
}
