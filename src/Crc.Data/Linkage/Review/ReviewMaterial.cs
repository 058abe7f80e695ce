using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Encryption;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Linkage.Review;

/// <summary>A record of a run: the place of its list among the run's lists, and its row in the agency's file.</summary>
internal readonly record struct RecordAddress(int List, int Row);

/// <param name="Key">Names the pair in the reviewers' log, in this run and in any later one.</param>
internal sealed record QueuedPair(RecordAddress First, RecordAddress Second, string Key, PairDoubt Doubt);

/// <inheritdoc cref="ReviewQueue"/>
internal sealed record StoredQueue(IReadOnlyList<QueuedPair> Pairs, ListTotals AllJoined, ListTotals AllApart);

/// <summary>For each list of a run, the rows that were within the study's rules and the person that each was linked to.</summary>
internal sealed record PersonIndex(int[][] Rows, int[][] People)
{
    /// <returns>All the records of this record's person; none if it was excluded, set aside, or never there.</returns>
    public RecordAddress[] RecordsWith(RecordAddress address)
    {
        var index = Array.IndexOf(Rows.ElementAtOrDefault(address.List) ?? [], address.Row);
        var person = index < 0 ? LinkageResult.SetAside : People[address.List][index];
        IEnumerable<RecordAddress> On(int[] rows, int list) =>
            rows.Where((_, at) => People[list][at] == person).Select(row => new RecordAddress(list, row));

        return person == LinkageResult.SetAside ? [] : [.. Rows.SelectMany(On)];
    }
}

/// <summary>Which records of the latest run belong together or might. That is as secret as the records are, so it is encrypted.</summary>
internal sealed class ReviewMaterial
{
    public required Guid RunId { get; init; }

    public LinkageRun Run { get; init; } = null!;

    /// <summary>A <see cref="StoredQueue"/>, sealed for the run.</summary>
    public byte[] SealedQueue { get; init; } = [];

    /// <summary>A <see cref="PersonIndex"/>, sealed for the run.</summary>
    public byte[] SealedIndex { get; init; } = [];

    /// <param name="mark">Marks a record as it was submitted, without any correction.</param>
    public static ReviewMaterial Create(
        Guid runId, LinkageResult result, ReviewQueue queue, Func<RecordPosition, RecordMark> mark, StudyCipher cipher)
    {
        RecordAddress AddressOf(RecordPosition position) => new(position.List, result.Request[position].Row);
        var pairs = queue.Pairs.Select(pair =>
            new QueuedPair(AddressOf(pair.First), AddressOf(pair.Second), Decision.KeyOf(mark(pair.First), mark(pair.Second)), pair.Doubt));
        var index = new PersonIndex(
            [.. result.Request.Lists.Select(list => list.Records.Select(record => record.Row).ToArray())],
            [.. result.Request.Lists.Select((list, number) => list.Records.Select((_, at) => result.PersonAt(new(number, at))).ToArray())]);
        return new ReviewMaterial
        {
            RunId = runId,
            SealedQueue = cipher.SealJson(new StoredQueue([.. pairs], queue.AllJoined, queue.AllApart), runId),
            SealedIndex = cipher.SealJson(index, runId),
        };
    }

    private sealed class Mapping : IEntityTypeConfiguration<ReviewMaterial>
    {
        public void Configure(EntityTypeBuilder<ReviewMaterial> material)
        {
            material.HasKey(row => row.RunId);
            material.HasOne(row => row.Run).WithOne().HasForeignKey<ReviewMaterial>(row => row.RunId);
        }
    }
}
