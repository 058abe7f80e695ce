using System.Data.Common;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Closing;
using Crc.Data.Jobs;
using Crc.Data.Letters;
using Crc.Data.Studies;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace Crc.Data.Storage;

/// <summary>The portal's database. Submissions, linkage, analyses and reports declare their tables in their own folders.</summary>
internal abstract partial class PortalDb(DbContextOptions options) : IdentityUserContext<Account, Guid>(options)
{
    public DbSet<Installation> Installation => Set<Installation>();

    public DbSet<Session> Sessions => Set<Session>();

    public DbSet<PasswordReset> PasswordResets => Set<PasswordReset>();

    public DbSet<UnsavedForm> UnsavedForms => Set<UnsavedForm>();

    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<Study> Studies => Set<Study>();

    public DbSet<Agency> Agencies => Set<Agency>();

    public DbSet<Membership> Memberships => Set<Membership>();

    public DbSet<AuditEvent> AuditEvents => Set<AuditEvent>();

    public DbSet<Job> Jobs => Set<Job>();

    public DbSet<UnsentLetter> UnsentLetters => Set<UnsentLetter>();

    public DbSet<FinalChecks> FinalChecks => Set<FinalChecks>();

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

    /// <summary>Makes the database if it is missing, and keeps other nodes from setting it up until the result is disposed of.</summary>
    public abstract Task<IAsyncDisposable?> LockForUpgradeAsync();

    /// <summary>Waits for whoever has a turn for the same subject, on any node. The turn ends when the result is disposed of.</summary>
    public abstract Task<IAsyncDisposable> TakeTurnAsync(Guid subject);

    /// <summary>A transaction that reads every table as it was at one instant, and holds up no writer.</summary>
    public abstract Task<DbTransaction> BeginSnapshotAsync();

    /// <summary>After rows were stored with numbers of their own, has the column go on from the highest.</summary>
    public abstract Task ResumeNumberingAsync(string table, string column);

    /// <summary>Keeps the study from closing until the caller's transaction ends.</summary>
    /// <returns>False if it has closed already.</returns>
    public abstract Task<bool> HoldOpenAsync(Guid studyId);

    /// <summary>Removes what deleted rows have left in the database's files.</summary>
    /// <returns>False if the database is too busy now.</returns>
    public abstract Task<bool> TryScrubAsync();

    /// <summary>Waits for as long as it takes the requests that are under way to end, but not for a backup.</summary>
    public static async Task<bool> IsSoonTrueAsync(Func<Task<bool>> condition)
    {
        for (var attempt = 0; attempt < 20; attempt++)
        {
            if (await condition())
            {
                return true;
            }

            await Task.Delay(TimeSpan.FromMilliseconds(50));
        }

        return false;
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

    protected sealed class Turn(Func<Task> end) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync() => await end();
    }

    /// <summary>Every stored time is UTC, but SQLite forgets to say so.</summary>
    private sealed class UtcConverter()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
