using Crc.Analysis.Identifiers;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Linkage.Checks;

internal enum CheckAnswer
{
    Open,
    Confirmed,
    Corrected,
    NotFound,
}

/// <summary>
/// A request that an agency compare one of its records with its own files. The agency must not be able to tell why it was asked, so a
/// request has no id or date that could set it apart from those made with it, and its purpose is never shown to a contact.
/// </summary>
internal sealed class RecordCheck
{
    public required Guid SubmissionId { get; init; }

    public Submission Submission { get; init; } = null!;

    public required int Row { get; init; }

    /// <summary>
    /// Whether it was drawn for the accuracy audit. Otherwise it is a trace-back, or one of the random requests that hide one.
    /// </summary>
    public bool IsAudited { get; set; }

    /// <summary>Set for the record that a trace-back is really about.</summary>
    public RecordMark? Traced { get; init; }

    public CheckAnswer Answer { get; set; }

    /// <summary>Those that the submitted record or the agency's files have a value for.</summary>
    public IReadOnlyList<Field> CheckedFields { get; set; } = [];

    public IReadOnlyList<Field> WrongFields { get; set; } = [];

    /// <summary>A <see cref="Correction"/>, sealed for the submission.</summary>
    public byte[]? SealedCorrection { get; set; }

    /// <param name="sealedCorrection">Sealed anew, for that submission.</param>
    public RecordCheck CopyFor(Guid submissionId, byte[]? sealedCorrection) => new()
    {
        SubmissionId = submissionId,
        Row = Row,
        IsAudited = IsAudited,
        Traced = Traced,
        Answer = Answer,
        CheckedFields = CheckedFields,
        WrongFields = WrongFields,
        SealedCorrection = sealedCorrection,
    };

    private sealed class Mapping : IEntityTypeConfiguration<RecordCheck>
    {
        public void Configure(EntityTypeBuilder<RecordCheck> check)
        {
            check.HasKey(row => new { row.SubmissionId, row.Row });
            check.Property(row => row.Answer).IsConcurrencyToken();
            check.Property(row => row.Traced).AsJson();
            check.Property(row => row.CheckedFields).AsJson();
            check.Property(row => row.WrongFields).AsJson();
        }
    }
}
