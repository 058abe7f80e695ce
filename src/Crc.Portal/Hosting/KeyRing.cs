using System.IO.Compression;
using System.Security.Cryptography;
using Crc.Analysis;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Hosting;

/// <summary>The folder of keys under which study keys, authenticator secrets and cookies are encrypted.</summary>
internal sealed class KeyRing(string folder)
{
    // Both are part of the stored format.
    private const string Application = "crc";
    private const string ProofPurpose = "Crc.KeyRingProof";

    /// <summary>With the default of 90 days, a copy of the ring that was put in a safe would silently stop being enough.</summary>
    private static readonly TimeSpan KeyLifetime = TimeSpan.FromDays(100 * 365);

    public string Folder { get; } = Path.GetFullPath(folder);

    public string[] Files => Directory.Exists(Folder) ? Directory.GetFiles(Folder, "*.xml") : [];

    public void Configure(IDataProtectionBuilder protection) =>
        protection.SetApplicationName(Application).SetDefaultKeyLifetime(KeyLifetime).PersistKeysToFileSystem(new DirectoryInfo(Folder));

    /// <summary>Adds a key from a backup. No key that is there is replaced.</summary>
    public void Add(ZipArchiveEntry key)
    {
        PrivateFolder.Create(Folder);
        var path = Path.Combine(Folder, Path.GetFileName(key.Name));
        if (!File.Exists(path))
        {
            key.ExtractToFile(path);
        }
    }

    /// <summary>Ties a new database to this ring, which is made if need be. Any other database must already be tied to it.</summary>
    public async Task<Refusal?> BindAsync(PortalDb db)
    {
        if (await db.Installation.AnyAsync() || await db.Users.AnyAsync())
        {
            return await CheckAsync(db);
        }

        PrivateFolder.Create(Folder);
        var proof = DataProtectionProvider.Create(new DirectoryInfo(Folder), Configure).CreateProtector(ProofPurpose).Protect([1]);
        db.Installation.Add(new Installation { KeyRingProof = proof });
        await db.SaveChangesAsync();
        return null;
    }

    /// <summary>Tries the ring on the database, without writing to either.</summary>
    public async Task<Refusal?> CheckAsync(PortalDb db)
    {
        if (Files is [])
        {
            return Refuse(T($"The key ring is missing from {Folder}, and the database cannot be read without it."));
        }

        var ring = DataProtectionProvider.Create(
            new DirectoryInfo(Folder), protection => protection.SetApplicationName(Application).DisableAutomaticKeyGeneration());
        try
        {
            var proof = await db.Installation.Select(row => row.KeyRingProof).SingleOrDefaultAsync();
            ring.CreateProtector(ProofPurpose).Unprotect(proof ?? []);
            var keys = new StudyKeys(ring);
            await db.Studies.Where(study => study.WrappedKey != null).AsNoTracking().ForEachAsync(study => keys.CipherFor(study));
            return null;
        }
        catch (CryptographicException)
        {
            return Refuse(T($"The key ring in {Folder} does not open this database: it is another's, damaged or unreadable."));
        }
    }

    private static WordedRefusal Refuse(string cause) =>
        new(Sentences(cause, T("Put this installation's key files there, or name their folder with --keys. No new key was made.")));
}
