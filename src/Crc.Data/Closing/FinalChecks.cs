using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Closing;

/// <summary>The counts of a closed study's checks, for later reports. The checks themselves point at records, and are gone.</summary>
internal sealed class FinalChecks
{
    public required Guid StudyId { get; init; }

    public required CheckResults Results { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<FinalChecks>
    {
        public void Configure(EntityTypeBuilder<FinalChecks> checks)
        {
            checks.HasKey(row => row.StudyId);
            checks.HasOne<Study>().WithOne().HasForeignKey<FinalChecks>(row => row.StudyId);
            checks.Property(row => row.Results).AsJson();
        }
    }
}
