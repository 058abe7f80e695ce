using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Linkage.Review;

internal enum Verdict
{
    Same,
    Different,

    /// <summary>Takes the pair out of the queue, and leaves it to its probability.</summary>
    Unsure,

    /// <summary>The entry only withdraws an earlier one.</summary>
    Undone,
}

/// <summary>The records on the two sides of a decision: one each, unless it splits a person.</summary>
internal sealed record DecidedRecords(IReadOnlyList<RecordMark> First, IReadOnlyList<RecordMark> Second)
{
    public IEnumerable<RecordMark> All() => First.Concat(Second);

    public DecidedRecords Without(Func<RecordMark, bool> isErased) =>
        new([.. First.Where(mark => !isErased(mark))], [.. Second.Where(mark => !isErased(mark))]);

    public string? PairKey() => this is { First: [var first], Second: [var second] } ? Decision.KeyOf(first, second) : null;

    public IEnumerable<(RecordMark First, RecordMark Second)> Pairs() =>
        First.SelectMany(first => Second.Select(second => (first, second)));
}

/// <summary>
/// An entry in a study's log of reviewers' decisions. Entries are only ever added, so a run can name the last that it read.
/// </summary>
internal sealed class Decision
{
    public required Guid StudyId { get; init; }

    /// <summary>Counted from 1 for each study. Two entries cannot take one number, so each is written knowing all before it.</summary>
    public required int Number { get; init; }

    public required Verdict Verdict { get; init; }

    /// <summary>The number of the entry that this one withdraws.</summary>
    public int? Replaces { get; init; }

    public required bool AffectsLinkage { get; init; }

    /// <summary>Changes only to forget records that are withdrawn or erased.</summary>
    public required DecidedRecords Records { get; set; }

    public required DecisionSubject Description { get; init; }

    public required DateTime DecidedAt { get; init; }

    public required Guid DecidedById { get; init; }

    public Account DecidedBy { get; init; } = null!;

    /// <summary>Null for a split with more than one record on a side.</summary>
    public string? PairKey => Records.PairKey();

    /// <summary>The references count only where nothing else tells the two apart, since they may be rows, which change.</summary>
    public static string KeyOf(RecordMark first, RecordMark second)
    {
        var (one, other) = first.Identity == second.Identity ? (first.Reference, second.Reference) : (first.Identity, second.Identity);
        return $"{Math.Min(one, other):x16}{Math.Max(one, other):x16}";
    }

    private sealed class Mapping : IEntityTypeConfiguration<Decision>
    {
        public void Configure(EntityTypeBuilder<Decision> decision)
        {
            decision.HasKey(row => new { row.StudyId, row.Number });
            decision.HasOne<Study>().WithMany().HasForeignKey(row => row.StudyId);
            decision.Property(row => row.Records).AsJson();
            decision.Property(row => row.Description).AsMessage();
        }
    }
}
