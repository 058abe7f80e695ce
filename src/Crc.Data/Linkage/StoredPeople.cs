using System.IO.Compression;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Tables;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Linkage;

/// <summary>A run's people without their identifiers, as gzipped JSON. They outlive the study's closing, but not an erasure.</summary>
internal sealed class StoredPeople
{
    public required Guid RunId { get; init; }

    public required byte[] Histories { get; init; }

    public required byte[] Draws { get; init; }

    public static StoredPeople Create(Guid runId, LinkedPeople people) => new()
    {
        RunId = runId,
        Histories = Pack(new PackedHistories(people.Histories.Agencies, Collapse(people.Histories.People))),
        Draws = Pack(new PackedDraws(people.Draws.CertainPeople, Collapse(people.Draws.Fragments), people.Draws.Links)),
    };

    public static CaptureHistories ReadHistories(byte[] stored)
    {
        var (agencies, people) = Unpack<PackedHistories>(stored);
        return new CaptureHistories(agencies, Expand(people));
    }

    public static byte[] RenameLists(byte[] stored, Func<CaptureHistories, CaptureHistories> rename)
    {
        var histories = Unpack<PackedHistories>(stored);
        return Pack(histories with { Agencies = rename(new CaptureHistories(histories.Agencies, People: [])).Agencies });
    }

    public static LinkageDraws ReadDraws(byte[] stored)
    {
        var (certainPeople, fragments, links) = Unpack<PackedDraws>(stored);
        return new LinkageDraws(certainPeople, Expand(fragments), links);
    }

    /// <summary>Histories come sorted, and in a large study most are the same as the one before.</summary>
    private static List<Alike> Collapse(IReadOnlyList<CaptureHistory> people)
    {
        var groups = new List<Alike>();
        for (int start = 0, end = 0; start < people.Count; start = end)
        {
            while (end < people.Count && HistoryOrder.People.Compare(people[start], people[end]) == 0)
            {
                end++;
            }

            groups.Add(new Alike(end - start, people[start]));
        }

        return groups;
    }

    private static CaptureHistory[] Expand(IReadOnlyList<Alike> groups) =>
        [.. groups.SelectMany(group => Enumerable.Repeat(group.History, group.Count))];

    private static byte[] Pack<T>(T value)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(new GZipStream(bytes, CompressionLevel.Optimal, leaveOpen: true)))
        {
            text.Write(StoredJson.Write(value));
        }

        return bytes.ToArray();
    }

    private static T Unpack<T>(byte[] stored)
    {
        using var text = new StreamReader(new GZipStream(new MemoryStream(stored), CompressionMode.Decompress));
        return StoredJson.Read<T>(text.ReadToEnd());
    }

    private sealed record Alike(int Count, CaptureHistory History);

    private sealed record PackedHistories(IReadOnlyList<string> Agencies, IReadOnlyList<Alike> People);

    private sealed record PackedDraws(int CertainPeople, IReadOnlyList<Alike> Fragments, IReadOnlyList<FragmentLink> Links);

    private sealed class Mapping : IEntityTypeConfiguration<StoredPeople>
    {
        public void Configure(EntityTypeBuilder<StoredPeople> people)
        {
            people.HasKey(row => row.RunId);
            people.HasOne<LinkageRun>().WithOne().HasForeignKey<StoredPeople>(row => row.RunId);
        }
    }
}
