using Crc.Analysis.Prevalence;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Analyses;

internal enum PopulationKind
{
    /// <summary>The people who live in the area: the denominator of prevalence.</summary>
    Residents,

    /// <summary>The age structure to standardise to, in place of the European Standard Population.</summary>
    Standard,
}

/// <summary>
/// A study's current population table of one kind. It can be replaced, because each analysis keeps a copy of the one it used.
/// </summary>
internal sealed class StudyPopulation
{
    public required Guid StudyId { get; init; }

    public required PopulationKind Kind { get; init; }

    public required PopulationTable Table { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<StudyPopulation>
    {
        public void Configure(EntityTypeBuilder<StudyPopulation> population)
        {
            population.HasKey(row => new { row.StudyId, row.Kind });
            population.HasOne<Study>().WithMany().HasForeignKey(row => row.StudyId);
            population.Property(row => row.Table).AsJson();
        }
    }
}
