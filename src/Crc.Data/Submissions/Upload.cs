using Crc.Data.Accounts;
using Crc.Data.Import.Lists;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Submissions;

/// <summary>A file on its way to becoming a submission. Only whoever uploaded it can see it.</summary>
internal sealed class Upload
{
    /// <summary>After this long, an upload counts as abandoned.</summary>
    public static readonly TimeSpan Lifetime = TimeSpan.FromHours(24);

    /// <summary>The submission takes the same id, which is how a second click on "Submit" finds it.</summary>
    public required Guid Id { get; init; }

    public required Guid AgencyId { get; init; }

    public Agency Agency { get; init; } = null!;

    public required Guid AccountId { get; init; }

    public required DateTime ExpiresAt { get; init; }

    /// <summary>An <see cref="UploadAnswers"/>.</summary>
    public required byte[] SealedAnswers { get; set; }

    public required byte[] SealedFile { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<Upload>
    {
        public void Configure(EntityTypeBuilder<Upload> upload) => upload.HasOne<Account>().WithMany().HasForeignKey(row => row.AccountId);
    }
}

/// <param name="FileName">Null for records that were typed in.</param>
internal sealed record UploadAnswers(string? FileName, ListChoices Choices);

/// <summary>What the columns of an agency's last file held, so that it need not say so again.</summary>
internal sealed class RememberedColumns
{
    public required Guid AgencyId { get; init; }

    /// <summary>A <see cref="ListChoices.Columns"/>. It is encrypted, since a row of data can be mistaken for headings.</summary>
    public required byte[] Sealed { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<RememberedColumns>
    {
        public void Configure(EntityTypeBuilder<RememberedColumns> columns)
        {
            columns.HasKey(row => row.AgencyId);
            columns.HasOne<Agency>().WithOne().HasForeignKey<RememberedColumns>(row => row.AgencyId);
        }
    }
}
