using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Storage;

/// <summary>Takes erased rows out of the database's files too. The need is stored, so a crash or a busy moment only delays it.</summary>
internal static class Scrubbing
{
    /// <summary>Saves, commits the transaction in which something was erased, and scrubs.</summary>
    public static async Task CommitErasureAsync(this PortalDb db)
    {
        await db.SaveChangesAsync();
        await db.Installation.ExecuteUpdateAsync(set => set.SetProperty(row => row.UnscrubbedErasures, row => row.UnscrubbedErasures + 1));
        await db.Database.CommitTransactionAsync();
        await db.ScrubIfDueAsync();
    }

    public static async Task ScrubIfDueAsync(this PortalDb db)
    {
        if (await db.Installation.Select(row => row.UnscrubbedErasures).SingleAsync() is > 0 and var due && await db.TryScrubAsync())
        {
            // If the count has changed meanwhile, the next round scrubs again.
            await db.Installation.Where(row => row.UnscrubbedErasures == due)
                .ExecuteUpdateAsync(set => set.SetProperty(row => row.UnscrubbedErasures, 0));
        }
    }
}
