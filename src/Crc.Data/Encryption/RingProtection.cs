using System.Security.Cryptography;
using Crc.Data.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Encryption;

/// <summary>What the key ring encrypts for good. The purposes are part of the stored format: with others, nothing would open.</summary>
internal static class RingProtection
{
    public static IDataProtector ForProof(this IDataProtectionProvider ring) => ring.CreateProtector("Crc.KeyRingProof");

    public static IDataProtector ForStudyKey(this IDataProtectionProvider ring, Guid studyId) =>
        ring.CreateProtector("Crc.StudyKey", studyId.ToString());

    public static IDataProtector ForAccountToken(this IDataProtectionProvider ring, Guid accountId, string name) =>
        ring.CreateProtector("Crc.AccountToken", accountId.ToString(), name);

    /// <summary>See <see cref="Installation.KeyRingProof"/>.</summary>
    public static byte[] CreateProof(this IDataProtectionProvider ring) => ring.ForProof().Protect([1]);

    public static async Task<bool> OpensProofAsync(
        this IDataProtectionProvider ring, PortalDb db, CancellationToken cancellation = default) =>
        Opens(ring.ForProof(), await db.Installation.Select(row => row.KeyRingProof).SingleOrDefaultAsync(cancellation) ?? []);

    /// <summary>Reads only the two columns, so that it also works on a database that has not been upgraded yet.</summary>
    public static async Task<bool> OpensStudyKeysAsync(this IDataProtectionProvider ring, PortalDb db) =>
        (await db.ReadWrappedKeysAsync()).All(study => Opens(ring.ForStudyKey(study.Key), study.Value));

    /// <summary>By the id of each open study.</summary>
    public static Task<Dictionary<Guid, byte[]>> ReadWrappedKeysAsync(this PortalDb db) => db.Studies
        .Where(study => study.WrappedKey != null)
        .Select(study => new { study.Id, study.WrappedKey })
        .ToDictionaryAsync(study => study.Id, study => study.WrappedKey!);

    private static bool Opens(IDataProtector protector, byte[] value)
    {
        try
        {
            protector.Unprotect(value);
            return true;
        }
        catch (CryptographicException)
        {
            return false;
        }
    }
}
