using Crc.Analysis.Linkage.Comparing;
using Crc.Analysis.Linkage.Joining;
using Crc.Analysis.Linkage.Scoring;

namespace Crc.Analysis.Linkage;

/// <summary>Who is who. Summaries, capture histories and the review queue are all read from this.</summary>
internal sealed class LinkageResult
{
    public const int SetAside = -1;

    private readonly RecordPosition[] positions;
    private readonly int[][] personAt;

    public LinkageResult(
        LinkageRequest request,
        MatchModel model,
        RecordPosition[] positions,
        int[] people,
        IReadOnlyList<Link> links,
        IReadOnlyList<RecordPair> keptApart)
    {
        this.positions = positions;
        Request = request;
        Model = model;
        PersonOfRecord = people;
        Links = links;
        KeptApart = keptApart;
        personAt = [.. request.Lists.Select(list => Enumerable.Repeat(SetAside, list.Records.Count).ToArray())];
        var lists = new ulong[people.Length == 0 ? 0 : people.Max() + 1];
        foreach (var (record, person) in people.Index())
        {
            var (list, index) = positions[record];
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

    /// <summary>Where the record with this number in <see cref="Records"/> is in the request.</summary>
    public RecordPosition PositionOf(int record) => positions[record];

    /// <returns><see cref="SetAside"/> for a record with too little to match on.</returns>
    public int PersonAt(RecordPosition position) => personAt[position.List][position.Index];
}
