using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Joining;

namespace Crc.Analysis.Linkage.Quality;

/// <param name="Weight">The partial match weight, log2(m/u). Each bit doubles the odds that the records are one person.</param>
internal sealed record FieldEvidence(Field Field, Agreement Agreement, double Weight);

/// <param name="SharedLists">As <see cref="ListTotals"/> takes them.</param>
internal sealed record PairDoubt(
    double Probability, bool Joined, ulong SharedLists, bool NamesSwapped, IReadOnlyList<FieldEvidence> Evidence);

internal sealed record DoubtfulPair(RecordPosition First, RecordPosition Second, PairDoubt Doubt);

/// <summary>The pairs that the linkage may have got wrong, first those whose error is expected to move the estimate most.</summary>
/// <param name="Doubtful">How many there are. Beyond <see cref="MaxPairs"/> they wait for a later run.</param>
/// <param name="AllJoined">The totals if every doubtful pair is one person.</param>
/// <param name="AllApart">The totals if every doubtful pair is two.</param>
internal sealed record ReviewQueue(IReadOnlyList<DoubtfulPair> Pairs, int Doubtful, ListTotals AllJoined, ListTotals AllApart)
{
    public const int MaxPairs = 2000;

    private const double MinChanceOfError = 0.1;

    public static ReviewQueue FromResult(LinkageResult result)
    {
        var totals = Totals(result);
        var doubtful = result.Links.Where(link => ChanceOfError(link) >= MinChanceOfError).ToArray();
        var effects = doubtful.Select(link => link.SharedLists).Distinct().ToDictionary(lists => lists, lists => Effect(totals, lists));
        var first = doubtful.OrderByDescending(link => ChanceOfError(link) * effects[link.SharedLists]).Take(MaxPairs);
        return new ReviewQueue(
            [.. first.Select(link => Describe(result, link))],
            doubtful.Length,
            doubtful.Where(link => !link.Joined).Aggregate(totals, (sum, link) => sum.Joining(link.SharedLists)),
            doubtful.Where(link => link.Joined).Aggregate(totals, (sum, link) => sum.Parting(link.SharedLists)));
    }

    private static double ChanceOfError(Link link) => link.Joined ? 1 - link.Probability : link.Probability;

    /// <summary>With no overlap there is no estimate to move; a link that would make the first overlap then matters most.</summary>
    private static double Effect(ListTotals totals, ulong sharedLists)
    {
        if (totals.Estimate() - totals.Joining(sharedLists).Estimate() is { } change)
        {
            return Math.Abs(change);
        }

        return sharedLists == 0 ? totals.People : 1;
    }

    private static ListTotals Totals(LinkageResult result)
    {
        var onList = new int[result.Records.ListCount];
        var lists = new ulong[result.ListsOfPerson.Count];
        foreach (var (record, person) in result.PersonOfRecord.Index())
        {
            var list = result.Records.ListOf(record);
            onList[list] += (lists[person] & (1UL << list)) == 0 ? 1 : 0;
            lists[person] |= 1UL << list;
        }

        return new ListTotals(lists.Length, onList);
    }

    private static DoubtfulPair Describe(LinkageResult result, Link link)
    {
        var records = result.Records;
        var pattern = result.Records.Compare(link.First, link.Second);
        var evidence = records.Identifiers.ToArray().Select((identifier, column) =>
            new FieldEvidence(identifier.Field, pattern[column], result.Model.MatchWeight(link.First, link.Second, column, pattern)));
        var doubt = new PairDoubt(link.Probability, link.Joined, link.SharedLists, pattern.NamesSwapped, [.. evidence]);
        var one = result.PositionOf(link.First);
        var other = result.PositionOf(link.Second);
        return one.List <= other.List ? new DoubtfulPair(one, other, doubt) : new DoubtfulPair(other, one, doubt);
    }
}
