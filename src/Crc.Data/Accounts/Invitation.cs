using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Accounts;

/// <summary>A link that works once, for a limited time, and gives an account, a role in a study, or both.</summary>
internal sealed class Invitation
{
    public static readonly TimeSpan Lifetime = TimeSpan.FromDays(7);

    public Guid Id { get; init; } = Guid.CreateVersion7();

    public string TokenHash { get; set; } = "";

    /// <summary>Null only for the first administrator, who chooses an address.</summary>
    public string? Email { get; init; }

    public bool MakesAdministrator { get; init; }

    public bool AllowsCreatingStudies { get; init; }

    public Guid? StudyId { get; init; }

    public Study? Study { get; init; }

    public StudyRole? Role { get; init; }

    public Guid? AgencyId { get; init; }

    public Agency? Agency { get; init; }

    /// <summary>The tag of the language that the sender chose for the e-mail.</summary>
    public string? Language { get; init; }

    public DateTime ExpiresAt { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<Invitation>
    {
        public void Configure(EntityTypeBuilder<Invitation> invitation)
        {
            invitation.HasIndex(row => row.TokenHash).IsUnique();
            invitation.HasOne(row => row.Agency).WithMany().OnDelete(DeleteBehavior.Cascade);
        }
    }
}
