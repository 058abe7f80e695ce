using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Analyses;

/// <summary>
/// A coordinator's choice of one analysis as the study's result. The latest mark holds; earlier ones stay as its history.
/// </summary>
internal sealed class ResultMark
{
    public long Id { get; init; }

    public required Guid AnalysisId { get; init; }

    public SavedAnalysis Analysis { get; init; } = null!;

    public required string Reason { get; init; }

    public required DateTime CreatedAt { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<ResultMark>
    {
        public void Configure(EntityTypeBuilder<ResultMark> mark) => mark.HasOne(row => row.Analysis).WithMany();
    }
}
