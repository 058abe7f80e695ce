using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Submissions;

/// <summary>Up to a thousand records with their problems, encrypted together so that not even the length of a name shows.</summary>
internal sealed class RecordBatch
{
    public const int Size = 1_000;

    public required Guid SubmissionId { get; init; }

    public Submission Submission { get; init; } = null!;

    public required int FirstRow { get; init; }

    public required int LastRow { get; init; }

    /// <summary>A <see cref="StoredRows"/>, sealed for the submission.</summary>
    public required byte[] Sealed { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<RecordBatch>
    {
        public void Configure(EntityTypeBuilder<RecordBatch> batch) => batch.HasKey(row => new { row.SubmissionId, row.FirstRow });
    }
}
