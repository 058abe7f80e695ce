using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage;

/// <summary>Who is who. Summaries, capture histories and the review queue are all read from this.</summary>
internal sealed class LinkageResult
{
    public const int SetAside = -1;

    private readonly int[][] personAt;

    public LinkageResult(
        LinkageRequest request, MatchModel model, int[] people, IReadOnlyList<Link> links, IReadOnlyList<RecordPair> keptApart)
    {
        (Request, Model, PersonOfRecord, Links, KeptApart) = (request, model, people, links, keptApart);
        personAt = [.. request.Lists.Select(list => Enumerable.Repeat(SetAside, list.Records.Count).ToArray())];
        var lists = new ulong[people.Length == 0 ? 0 : people.Max() + 1];
        foreach (var (record, person) in people.Index())
        {
            var (list, index) = Records.PositionOf(record);
            personAt[list][index] = person;
            lists[person] |= 1UL << list;
        }

        ListsOfPerson = lists;
    }

    public LinkageRequest Request { get; }

    public MatchModel Model { get; }

    public EncodedRecords Records => Model.Records;

    /// <summary>By the record's number in <see cref="Records"/>. People are numbered from 0 in the order of their identifiers.</summary>
    public IReadOnlyList<int> PersonOfRecord { get; }

    /// <summary>Bit i stands for list i of the request.</summary>
    public IReadOnlyList<ulong> ListsOfPerson { get; }

    /// <summary>The joins in the order they were made, then the near misses.</summary>
    public IReadOnlyList<Link> Links { get; }

    /// <summary>The pairs that a reviewer ruled to be different people.</summary>
    public IReadOnlyList<RecordPair> KeptApart { get; }

    /// <returns><see cref="SetAside"/> for a record with too little to match on.</returns>
    public int PersonAt(RecordPosition position) => personAt[position.List][position.Index];
}
