using Crc.Data.Accounts;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Audit;

/// <summary>Who did what, and when. It never holds an identifier from a list.</summary>
internal sealed class AuditEvent
{
    public long Id { get; init; }

    public required DateTime At { get; init; }

    public Guid? AccountId { get; init; }

    public Account? Account { get; init; }

    public Guid? StudyId { get; init; }

    /// <summary>The agency whose data or contacts the event concerns.</summary>
    public Guid? AgencyId { get; init; }

    /// <summary>A stable name to filter by, as <c>subject.verb</c>: <c>submission.confirmed</c>.</summary>
    public required string Action { get; init; }

    public required AuditDetail Detail { get; init; }

    private sealed class Mapping : IEntityTypeConfiguration<AuditEvent>
    {
        public void Configure(EntityTypeBuilder<AuditEvent> auditEvent)
        {
            auditEvent.HasIndex(row => new { row.StudyId, row.Id });
            auditEvent.Property(row => row.Detail).AsMessage();
        }
    }
}
