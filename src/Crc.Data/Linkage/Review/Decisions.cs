using Crc.Analysis.Linkage.Joining;

namespace Crc.Data.Linkage.Review;

/// <summary>A study's log of decisions as it stands.</summary>
internal sealed class Decisions
{
    private readonly Dictionary<string, Decision> byPair = [];

    /// <param name="entries">In order of number.</param>
    public Decisions(IReadOnlyList<Decision> entries)
    {
        var replaced = entries.Select(entry => entry.Replaces).ToHashSet();
        Standing = [.. entries.Where(entry => entry.Verdict != Verdict.Undone && !replaced.Contains(entry.Number))];
        LastNumber = entries.Count == 0 ? 0 : entries[^1].Number;
        foreach (var decision in Standing.Where(decision => decision.PairKey is not null))
        {
            byPair[decision.PairKey!] = decision;
        }
    }

    /// <summary>Those that have not been withdrawn, the oldest first.</summary>
    public IReadOnlyList<Decision> Standing { get; }

    public int LastNumber { get; }

    public Decision? On(string pairKey) => byPair.GetValueOrDefault(pairKey);

    /// <summary>Whether the verdict could not hold together with the standing ones: A is B and B is C, say, but A is not C.</summary>
    public bool Contradict(Verdict verdict, DecidedRecords records)
    {
        var decisions = Standing.Select(decision => (decision.Verdict, decision.Records)).Append((Verdict: verdict, Records: records));
        var all = (from decision in decisions
                   from pair in decision.Records.Pairs()
                   select (decision.Verdict, First: pair.First.Key(), Second: pair.Second.Key())).ToArray();
        var numbers = all.SelectMany(pair => new[] { pair.First, pair.Second })
            .Distinct()
            .Index()
            .ToDictionary(key => key.Item, key => key.Index);
        var people = new Partition(numbers.Count);
        foreach (var (_, first, second) in all.Where(pair => pair.Verdict == Verdict.Same))
        {
            people.Join(numbers[first], numbers[second]);
        }

        return all.Any(
            pair => pair.Verdict == Verdict.Different && people.GroupOf(numbers[pair.First]) == people.GroupOf(numbers[pair.Second]));
    }
}
