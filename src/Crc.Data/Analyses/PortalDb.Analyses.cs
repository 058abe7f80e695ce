using Crc.Data.Analyses;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Storage;

internal abstract partial class PortalDb
{
    public DbSet<StudyTable> StudyTables => Set<StudyTable>();

    public DbSet<StudyPopulation> StudyPopulations => Set<StudyPopulation>();

    public DbSet<SavedAnalysis> Analyses => Set<SavedAnalysis>();

    public DbSet<ModelArchive> ModelArchives => Set<ModelArchive>();

    public DbSet<ResultMark> ResultMarks => Set<ResultMark>();
}
