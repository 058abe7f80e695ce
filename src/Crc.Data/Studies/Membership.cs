using Crc.Data.Accounts;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Studies;

/// <summary>An account's only role in a study. A second role could show an agency's contact how their clients were matched.</summary>
internal sealed class Membership
{
    public required Guid StudyId { get; init; }

    public Study Study { get; init; } = null!;

    public required Guid AccountId { get; init; }

    public Account Account { get; init; } = null!;

    public required StudyRole Role { get; init; }

    /// <summary>Set for an agency contact, and for nobody else.</summary>
    public Guid? AgencyId { get; init; }

    public Agency? Agency { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<Membership>
    {
        public void Configure(EntityTypeBuilder<Membership> membership) => membership.HasKey(row => new { row.StudyId, row.AccountId });
    }
}
