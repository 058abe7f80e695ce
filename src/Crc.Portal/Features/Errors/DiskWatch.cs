using Crc.Data.Storage;
using Crc.Portal.Configuration;

namespace Crc.Portal.Features.Errors;

/// <summary>Knows whether the database's disk is full, from its free space where that can be seen, and from writes that fail.</summary>
internal sealed class DiskWatch(PortalSettings settings, TimeProvider clock)
{
    /// <summary>With less than this, even signing in is about to fail.</summary>
    private const long MinFreeBytes = 1024 * 1024;

    /// <summary>PostgreSQL's disk cannot be seen from here, so it is tried with a write this often.</summary>
    private static readonly TimeSpan ProbeInterval = TimeSpan.FromMinutes(1);

    private volatile bool hasWriteFailed;
    private DateTime nextProbe = DateTime.MinValue;

    /// <summary>Whether a full disk caused the failure. If so, it counts as full until a write succeeds.</summary>
    public bool Explains(Exception failure)
    {
        // SQLite reports some failures of a full disk merely as faults of input or output.
        var isFull = failure.IsDiskFull() || ((failure is IOException || failure.IsDatabaseFailure()) && LacksFreeSpace());
        hasWriteFailed |= isFull;
        return isFull;
    }

    public async Task<bool> IsFullAsync(PortalDb db, CancellationToken cancellation)
    {
        if (LacksFreeSpace())
        {
            return true;
        }

        if (hasWriteFailed || (settings.Database is not null && clock.Now() >= nextProbe))
        {
            nextProbe = clock.Now() + ProbeInterval;
            try
            {
                hasWriteFailed = !await db.HasRoomAsync(cancellation);
            }
            catch (Exception failure) when (failure is OperationCanceledException || failure.IsDatabaseFailure())
            {
                // A database that is down or busy says nothing about its disk.
            }
        }

        return hasWriteFailed;
    }

    private bool LacksFreeSpace() => settings.Database is null
        && new DriveInfo(Path.GetFullPath(settings.DataFolder)) is { IsReady: true, TotalSize: > 0, AvailableFreeSpace: < MinFreeBytes };
}
