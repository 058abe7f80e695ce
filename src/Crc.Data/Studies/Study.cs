using Crc.Analysis.Identifiers;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Studies;

/// <summary>What a study starts from.</summary>
internal enum StudySource
{
    /// <summary>Agencies submit lists, which the portal links.</summary>
    Lists,

    /// <summary>The matching was done elsewhere, and its contingency table is typed in or uploaded.</summary>
    Table,
}

/// <summary>One question: how many people meet this case definition, in this area and period?</summary>
internal sealed class Study
{
    public Guid Id { get; init; } = Guid.CreateVersion7();

    public required StudySource Source { get; init; }

    public required IdentifierScheme Identifiers { get; set; }

    public string Title { get; set; } = "";

    public string CaseDefinition { get; set; } = "";

    public string Area { get; set; } = "";

    /// <summary>The period is unknown only for a study of a published table that does not give it.</summary>
    public DateOnly? PeriodStart { get; set; }

    public DateOnly? PeriodEnd { get; set; }

    public int? MinimumAge { get; set; }

    public int? MaximumAge { get; set; }

    /// <summary>The area's inhabitants within the age range: the denominator of prevalence.</summary>
    public long? Population { get; set; }

    /// <summary>Rises whenever a change alters which records count, so that an earlier linkage can tell that it is out of date.</summary>
    public int Revision { get; set; }

    /// <summary>Null once the study is closed.</summary>
    public byte[]? WrappedKey { get; set; }

    /// <summary>Whether members must sign in with an authenticator app to open the study.</summary>
    public bool RequiresSecondFactor { get; set; }

    /// <summary>The retention date of which notice was last given.</summary>
    public DateOnly? ClosingNoticeFor { get; init; }

    public DateTime? ClosingNoticeAt { get; init; }

    public DateTime? ClosedAt { get; init; }

    public bool IsClosed => ClosedAt is not null;

    /// <summary>Null unless a coordinator has put the study away. It can then be read, but not worked on.</summary>
    public DateTime? ArchivedAt { get; init; }

    public bool IsArchived => ArchivedAt is not null;

    /// <summary>Shared by the studies that repeat one another for different periods.</summary>
    public Guid? SeriesId { get; set; }

    public DateTime CreatedAt { get; init; }

    public StudyDefinition Definition => new(Title, CaseDefinition, Area)
    {
        PeriodStart = PeriodStart,
        PeriodEnd = PeriodEnd,
        MinimumAge = MinimumAge,
        MaximumAge = MaximumAge,
        Population = Population,
    };

    private sealed class Mapping : IEntityTypeConfiguration<Study>
    {
        public void Configure(EntityTypeBuilder<Study> study) => study.Property(row => row.Identifiers).AsJson();
    }
}
