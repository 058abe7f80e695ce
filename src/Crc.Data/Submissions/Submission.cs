using Crc.Analysis.Inclusion;
using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Submissions;

internal enum SubmissionStatus
{
    Current,
    Replaced,

    /// <summary>Its records have been erased.</summary>
    Withdrawn,

    /// <summary>Replaced, and its records went when a person was erased from the list.</summary>
    Erased,
}

/// <summary>One version of an agency's list. It holds no identifier: those are in its <see cref="RecordBatch"/> rows.</summary>
internal sealed class Submission
{
    public required Guid Id { get; init; }

    public required Guid StudyId { get; init; }

    public required Guid AgencyId { get; init; }

    public Agency Agency { get; init; } = null!;

    /// <summary>Counted from 1 for each agency.</summary>
    public required int Version { get; init; }

    public SubmissionStatus Status { get; set; }

    public bool HasRecords => Status is SubmissionStatus.Current or SubmissionStatus.Replaced;

    public required DateTime SubmittedAt { get; init; }

    public required Guid SubmittedById { get; init; }

    public Account SubmittedBy { get; init; } = null!;

    /// <summary>Whether a coordinator submitted it for the agency.</summary>
    public required bool IsOnBehalf { get; init; }

    /// <summary>The same for the same records. It is keyed, so it tells nothing about them.</summary>
    public required string Fingerprint { get; init; }

    public required int RowsWithProblems { get; init; }

    /// <summary>Made anew from the records when the rules have changed, for as long as this is the current version.</summary>
    /// <remarks>A query that selects this column alone gets it as it was stored, without the upgrade.</remarks>
    public required ListSummary Summary { get => Format1Summary.Upgrade(field); set; }

    /// <summary>The <see cref="Study.Revision"/> whose rules the summary follows.</summary>
    public required int SummaryRevision { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<Submission>
    {
        public void Configure(EntityTypeBuilder<Submission> submission)
        {
            submission.HasOne<Study>().WithMany().HasForeignKey(row => row.StudyId);
            submission.HasIndex(row => new { row.AgencyId, row.Version }).IsUnique();
            submission.Property(row => row.Status).IsConcurrencyToken();
            submission.Property(row => row.Summary).AsJson();
        }
    }
}
