using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Jobs;
using Crc.Data.Studies;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Crc.Data.Storage;

/// <summary>The portal's database. The stages of a study (submissions, linkage, analyses) declare their tables in their own folders.</summary>
internal abstract partial class PortalDb(DbContextOptions options) : IdentityUserContext<Account, Guid>(options)
{
    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<Study> Studies => Set<Study>();

    public DbSet<Agency> Agencies => Set<Agency>();

    public DbSet<Membership> Memberships => Set<Membership>();

    public DbSet<AuditEvent> AuditEvents => Set<AuditEvent>();

    public DbSet<Job> Jobs => Set<Job>();

    /// <summary>Saves, unless another request got there first: it took a unique value, or changed or removed a row that was read.</summary>
    /// <returns>False if nothing was saved. The pending changes are then dropped.</returns>
    public async Task<bool> TrySaveChangesAsync(CancellationToken cancellation = default)
    {
        try
        {
            await SaveChangesAsync(cancellation);
            return true;
        }
        catch (DbUpdateException failure) when (failure is DbUpdateConcurrencyException || IsDuplicate(failure.InnerException))
        {
            ChangeTracker.Clear();
            return false;
        }
    }

    protected abstract bool IsDuplicate(Exception? failure);

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.ApplyConfigurationsFromAssembly(typeof(PortalDb).Assembly);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        // By name, so that adding or reordering members never changes what a stored row means.
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();
    }

    /// <summary>Every stored time is UTC, but SQLite forgets to say so.</summary>
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
