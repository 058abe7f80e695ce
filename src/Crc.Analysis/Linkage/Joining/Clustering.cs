using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage.Joining;

/// <summary>Two records that stand for two groups, and the probability that the groups are one person.</summary>
/// <param name="Rule">Why they were joined; null if they were left apart.</param>
/// <param name="SharedLists">A bit for each list that both groups are on.</param>
internal readonly record struct Link(int First, int Second, double Probability, LinkRule? Rule, ulong SharedLists)
{
    public bool Joined => Rule is not null;
}

/// <summary>Clusters records into people, from the most probable pair down. Each join is one link, and leaves one person fewer.</summary>
internal sealed class Clustering
{
    // A group is judged by this many of its records, which bounds the work whatever the lists hold.
    private const int MaxMembers = 8;
    private const double MinWorthJoining = 1e-3;
    private const int Rounds = 64;

    private readonly EncodedRecords records;
    private readonly RuleBook rules;
    private readonly GroupScorer scorer;
    private readonly ulong[] listsOfGroup;

    // These are the same groups without identical copies, which would crowd out the records that have something to add.
    private readonly Partition variants;
    private readonly List<Link> links = [];

    public Clustering(EncodedRecords records, RuleBook rules, GroupScorer scorer)
    {
        this.records = records;
        this.rules = rules;
        this.scorer = scorer;
        People = new Partition(records.Count);
        variants = new Partition(records.Count);
        listsOfGroup = [.. Enumerable.Range(0, records.Count).Select(record => 1UL << records.ListOf(record))];
    }

    public Partition People { get; }

    /// <summary>The joins, in the order they were made.</summary>
    public IReadOnlyList<Link> Links => links;

    public void ApplyRulings(IEnumerable<RecordPair> samePerson, IEnumerable<RecordPair> differentPeople)
    {
        foreach (var (first, second) in differentPeople)
        {
            People.KeepApart(first, second);
        }

        foreach (var (first, second) in samePerson.Where(pair => People.CanJoin(pair.First, pair.Second)))
        {
            Join(first, second, 1, LinkRule.Reviewer);
        }
    }

    /// <summary>
    /// The pairs of a round are weighed on all the cores, and then joined in order. The few whose groups have changed meanwhile are
    /// weighed again, so the result is that of taking them one by one.
    /// </summary>
    public void JoinByProbability(RankedPairs pairs, CancellationToken cancellation)
    {
        var ranked = pairs.DownTo(MinWorthJoining);
        var lastChangedIn = new int[records.Count];
        var round = 0;
        foreach (var inRound in ranked.Chunk((ranked.Length / Rounds) + 1))
        {
            round++;
            var proposals = Batches.Compute(inRound.Length, index => Propose(inRound[index]), cancellation);
            foreach (var (index, pair) in inRound.Index())
            {
                var isOutdated = lastChangedIn[People.GroupOf(pair.First)] == round || lastChangedIn[People.GroupOf(pair.Second)] == round;
                if ((isOutdated ? Propose(pair) : proposals[index]) is var (probability, rule))
                {
                    Join(pair.First, pair.Second, probability, rule);
                    lastChangedIn[People.GroupOf(pair.First)] = round;
                }
            }
        }
    }

    public void JoinByRules(RankedPairs pairs)
    {
        var covered = pairs.DownTo(0)
            .Select(pair => (pair.First, pair.Second, Rule: rules.RuleFor(pair.First, pair.Second)))
            .Where(pair => rules.Accepts(pair.Rule));
        foreach (var (first, second, rule) in covered.OrderBy(pair => pair.Rule))
        {
            // An alias is the one link that is meant to bridge records which do not match each other.
            if (!People.CanJoin(first, second) || (rule != LinkRule.Alias && !RulesCoverBothGroups(first, second)))
            {
                continue;
            }

            var probability = Probability(first, second);
            if (rule == LinkRule.Exact || probability > 0.5 || !scorer.CouldBeChance(first, second))
            {
                Join(first, second, probability, rule);
            }
        }
    }

    /// <summary>The link between two records that were left apart.</summary>
    public Link Describe(RecordPair pair, double probability) =>
        new(pair.First, pair.Second, probability, Rule: null, ListsOf(pair.First) & ListsOf(pair.Second));

    public Dictionary<ulong, int> PeopleByLists() =>
        Enumerable.Range(0, records.Count)
            .Where(record => People.GroupOf(record) == record)
            .CountBy(group => listsOfGroup[group])
            .ToDictionary();

    /// <summary>The probability that the groups of two records are one person.</summary>
    public double Probability(int first, int second)
    {
        // A client with many contacts is no likelier to have a look-alike than one with two, so only the first copy is in doubt.
        if (records.OriginalOf(second) == first && second > first + 1 && People.GroupOf(second - 1) == People.GroupOf(first))
        {
            return 1;
        }

        var group = variants.Members(first, stackalloc int[MaxMembers]);
        return scorer.Probability(group, ListsOf(first), variants.Members(second, stackalloc int[MaxMembers]), ListsOf(second));
    }

    private void Join(int first, int second, double probability, LinkRule rule)
    {
        var lists = ListsOf(first);
        var otherLists = ListsOf(second);
        People.Join(first, second);
        if (records.OriginalOf(second) != first)
        {
            variants.Join(first, second);
        }

        listsOfGroup[People.GroupOf(first)] = lists | otherLists;
        links.Add(new Link(first, second, probability, rule, lists & otherLists));
    }

    private ulong ListsOf(int record) => listsOfGroup[People.GroupOf(record)];

    /// <returns>Null if the two are not to be joined.</returns>
    private (double Probability, LinkRule Rule)? Propose(RecordPair pair) =>
        People.CanJoin(pair.First, pair.Second) && Probability(pair.First, pair.Second) is > 0.5 and var probability
            ? (probability, rules.RuleFor(pair.First, pair.Second))
            : null;

    private bool RulesCoverBothGroups(int first, int second)
    {
        var others = variants.Members(second, stackalloc int[MaxMembers]);
        foreach (var member in variants.Members(first, stackalloc int[MaxMembers]))
        {
            foreach (var other in others)
            {
                if (!rules.Accepts(rules.RuleFor(member, other)))
                {
                    return false;
                }
            }
        }

        return true;
    }
}
