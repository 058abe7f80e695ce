namespace Crc.Data.Linkage.Review;

/// <summary>A run's queue beside the decisions made so far. Pairs are numbered from 1, in the queue's order.</summary>
internal sealed record ReviewProgress(LinkageRun Run, StoredQueue Queue, Decisions Decisions)
{
    // Lists of a few thousand give confidence intervals some 30% wide. A range of a tenth of that does not show in the result.
    private const double NarrowRange = 0.03;

    public IEnumerable<(int Number, QueuedPair Pair)> Undecided => Numbered.Where(queued => VerdictOn(queued.Pair) is null);

    public IEnumerable<(int Number, QueuedPair Pair)> Unsure => Numbered.Where(queued => VerdictOn(queued.Pair) == Verdict.Unsure);

    /// <summary>The quick estimate if every pair that is still open is one person. Null if even then nobody overlaps.</summary>
    public double? Lowest => Decided(Verdict.Different).Aggregate(Queue.AllJoined, (totals, lists) => totals.Parting(lists)).Estimate();

    /// <summary>The same if every such pair is two people.</summary>
    public double? Highest => Decided(Verdict.Same).Aggregate(Queue.AllApart, (totals, lists) => totals.Joining(lists)).Estimate();

    public bool IsRangeNarrow => Highest <= Lowest * (1 + NarrowRange);

    private IEnumerable<(int Number, QueuedPair Pair)> Numbered => Queue.Pairs.Select((pair, index) => (index + 1, pair));

    public int? NumberOf(string? key) =>
        Numbered.Where(queued => queued.Pair.Key == key).Select(queued => (int?)queued.Number).FirstOrDefault();

    public QueuedPair? Pair(int number) => Queue.Pairs.ElementAtOrDefault(number - 1);

    /// <summary>The next undecided pair, going round to the start, or null if there is no other.</summary>
    public int? After(int number) =>
        Undecided.Select(queued => (int?)queued.Number).Where(other => other != number).OrderBy(other => other < number).FirstOrDefault();

    private Verdict? VerdictOn(QueuedPair pair) => Decisions.On(pair.Key)?.Verdict;

    private IEnumerable<ulong> Decided(Verdict verdict) =>
        Queue.Pairs.Where(pair => VerdictOn(pair) == verdict).Select(pair => pair.Doubt.SharedLists);
}
