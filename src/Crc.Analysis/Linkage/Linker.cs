using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage;

/// <summary>
/// Finds the records that belong to one person. Every method fits the probabilistic model, so that a linkage by rules also knows which
/// of its links are doubtful and how many it has missed; the method decides only which pairs are joined.
/// </summary>
internal sealed class Linker
{
    // A pair is dropped when even careless clerks and lists that overlap heavily would leave it longer odds than these.
    private const double MinOdds = 1e-4;

    private readonly LinkageRequest request;
    private readonly Action<double>? report;
    private readonly CancellationToken cancellation;
    private readonly EncodedRecords records;
    private readonly RuleBook rules;

    private Linker(LinkageRequest request, Action<double>? report, CancellationToken cancellation)
    {
        (this.request, this.report, this.cancellation) = (request, report, cancellation);
        records = RecordEncoder.Encode(request, cancellation);
        rules = new RuleBook(records, request);
    }

    /// <param name="report">Told the share of the work done, from any thread.</param>
    public static LinkageResult Link(LinkageRequest request, Action<double>? report = null, CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(request.Lists.Count, LinkageRequest.MaxLists);
        return new Linker(request, report, cancellation).Link();
    }

    private LinkageResult Link()
    {
        Reached(0.15);
        var coincidence = new Coincidence(records, Weights(IdenticalRecords()));
        var fitter = new MatchFitter(records, FindPairs(coincidence));

        // How common a value is among people, and how the lists overlap, are known only after linking: so link roughly first.
        var (model, pairs) = fitter.Fit(coincidence, cancellation);
        var rough = new Clustering(records, rules, new GroupScorer(model, new Dictionary<ulong, int>()));
        rough.JoinByProbability(pairs);
        Reached(0.75);

        (model, pairs) = fitter.Fit(new Coincidence(records, Weights(rough.People)), cancellation);
        Reached(0.85);
        var different = Ruled(samePerson: false);
        var clustering = new Clustering(records, rules, new GroupScorer(model, rough.PeopleByLists()));
        clustering.Obey(Ruled(samePerson: true), different);
        Join(clustering, pairs);
        Reached(1);
        return new LinkageResult(request, model, clustering.People.Number(), clustering.Links, different);
    }

    private RecordPair[] FindPairs(Coincidence coincidence)
    {
        var generous = new MatchModel(records, coincidence, SlipRates.Generous(records), new PairRates(records));
        var minRatio = MinOdds * records.Count;
        var byRule = request.Method != LinkageMethod.Probabilistic;
        return PairSearch.Find(records, IsPlausible, share => Reached(0.2 + (0.4 * share)), cancellation);

        bool IsPlausible(int first, int second)
        {
            var pattern = records.Compare(first, second);
            return generous.Weigh(first, second, pattern).Total >= minRatio
                || (byRule && rules.Accepts(rules.RuleFor(first, second, pattern)));
        }
    }

    private void Join(Clustering clustering, RankedPairs pairs)
    {
        if (request.Method == LinkageMethod.Probabilistic)
        {
            clustering.JoinByProbability(pairs);
        }
        else
        {
            clustering.JoinByRules(pairs);
        }

        clustering.NoteNearMisses(pairs);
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

    private float[] Weights(Partition people)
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
        var wanted = rulings.SelectMany(ruling => new[] { ruling.First, ruling.Second }).ToHashSet();
        var numbers = Enumerable.Range(0, records.Count)
            .Where(record => wanted.Contains(records.PositionOf(record)))
            .ToDictionary(records.PositionOf);
        return
        [
            .. rulings
                .Where(ruling => numbers.ContainsKey(ruling.First) && numbers.ContainsKey(ruling.Second))
                .Select(ruling => (First: numbers[ruling.First], Second: numbers[ruling.Second]))
                .Select(pair => new RecordPair(Math.Min(pair.First, pair.Second), Math.Max(pair.First, pair.Second)))
                .OrderBy(pair => (pair.First, pair.Second)),
        ];
    }

    private void Reached(double share)
    {
        cancellation.ThrowIfCancellationRequested();
        report?.Invoke(share);
    }
}
