using Crc.Analysis.Tables;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Analyses;

/// <summary>One version of the contingency table that a study starts from. A correction is a new version.</summary>
internal sealed class StudyTable
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required Guid StudyId { get; init; }

    public required int Version { get; init; }

    public required CaptureTable Table { get; init; }

    public required DateTime CreatedAt { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<StudyTable>
    {
        public void Configure(EntityTypeBuilder<StudyTable> table)
        {
            table.HasOne<Study>().WithMany().HasForeignKey(row => row.StudyId);
            table.HasIndex(row => new { row.StudyId, row.Version }).IsUnique();
            table.Property(row => row.Table).AsJson();
        }
    }
}
