using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Storage;

internal abstract partial class PortalDb
{
    public DbSet<StudyCollection> Collections => Set<StudyCollection>();

    public DbSet<Submission> Submissions => Set<Submission>();

    public DbSet<RecordBatch> RecordBatches => Set<RecordBatch>();

    public DbSet<Upload> Uploads => Set<Upload>();

    public DbSet<RememberedColumns> RememberedColumns => Set<RememberedColumns>();

    public DbSet<TypedRecord> TypedRecords => Set<TypedRecord>();
}
