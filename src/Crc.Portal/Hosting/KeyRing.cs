using Crc.Analysis;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Portal.Hosting.Keys;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Hosting;

/// <summary>
/// The folder of keys under which study keys, authenticator secrets and cookies are encrypted, and its tie to one database. Keys are made
/// here alone: for an empty database, and for a rotation of a ring that opens its database.
/// </summary>
internal sealed class KeyRing(string folder)
{
    public KeyFolder Folder { get; } = new(folder);

    /// <summary>Ties a new database to this ring, which is made if need be. Any other database must already be tied to it.</summary>
    public async Task<Refusal?> BindAsync(PortalDb db)
    {
        if (await db.Installation.AnyAsync() || await db.Users.AnyAsync())
        {
            return await CheckAsync(db);
        }

        var isEmpty = Folder.TryRead(out _) is { Kind: KeyRingFaultKind.Missing };
        var ring = (isEmpty ? AddKey() : null) ?? Open();
        if (!ring.IsRefused)
        {
            db.Installation.Add(new Installation { KeyRingProof = ring.Value.Protection.CreateProof() });
            await db.SaveChangesAsync();
        }

        return ring.Refusal;
    }

    /// <summary>Tries the ring on the database, without writing to either.</summary>
    public async Task<Refusal?> CheckAsync(PortalDb db)
    {
        var ring = Open();
        return ring.IsRefused ? ring.Refusal
            : await ring.Value.Protection.OpensProofAsync(db) && await ring.Value.Protection.OpensStudyKeysAsync(db) ? null
            : new KeyRingFault(KeyRingFaultKind.DoesNotOpenDatabase, Folder.FullPath).ToRefusal();
    }

    /// <summary>
    /// Adds a key, and then moves the database to it in one transaction. The earlier keys stay, so the ring opens the database wherever
    /// this is interrupted, and still opens every backup.
    /// </summary>
    /// <returns>The number of study keys that were wrapped again.</returns>
    public async Task<Outcome<int>> RotateAsync(PortalDb db, KeyRotation rotation)
    {
        var ring = await CheckAsync(db) ?? AddKey() ?? Open();
        return ring.IsRefused ? ring.Refusal : await rotation.RewrapAsync(ring.Value.Protection);
    }

    private Outcome<KeySet> Open() => Folder.TryRead(out var documents) is { } fault ? fault.ToRefusal() : new KeySet(documents);

    private Refusal? AddKey()
    {
        var (id, document) = KeySet.Generate(DateTimeOffset.UtcNow);
        return Folder.TryAdd($"key-{id}.xml", document.Save)?.ToRefusal();
    }
}
