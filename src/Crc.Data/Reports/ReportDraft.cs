using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Reports;

/// <summary>The text of a study's next report. It stays after publishing, as the start of the version after.</summary>
internal sealed class ReportDraft
{
    public required Guid StudyId { get; init; }

    public required ReportText Text { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<ReportDraft>
    {
        public void Configure(EntityTypeBuilder<ReportDraft> draft)
        {
            draft.HasKey(row => row.StudyId);
            draft.HasOne<Study>().WithOne().HasForeignKey<ReportDraft>(row => row.StudyId);
            draft.Property(row => row.Text).AsJson();
        }
    }
}
