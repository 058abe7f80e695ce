using Crc.Data.Accounts;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Linkage;

/// <summary>A coordinator's reason for publishing in spite of one caution of one run. It outlives the study's closing.</summary>
internal sealed class CautionAcknowledgement
{
    public required Guid RunId { get; init; }

    /// <summary>The caution's place among the run's, counted from 1.</summary>
    public required int Number { get; init; }

    public required string Reason { get; init; }

    public required DateTime CreatedAt { get; init; }

    public required Guid CreatedById { get; init; }

    public Account CreatedBy { get; init; } = null!;

    private sealed class Mapping : IEntityTypeConfiguration<CautionAcknowledgement>
    {
        public void Configure(EntityTypeBuilder<CautionAcknowledgement> acknowledgement)
        {
            acknowledgement.HasKey(row => new { row.RunId, row.Number });
            acknowledgement.HasOne<LinkageRun>().WithMany().HasForeignKey(row => row.RunId);
        }
    }
}
