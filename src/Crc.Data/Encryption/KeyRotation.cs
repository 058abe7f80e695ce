using System.Security.Cryptography;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Encryption;

/// <summary>
/// Encrypts again, under the ring's newest key, what the database keeps for good. A value is replaced only if it is still the one that
/// was read, so a key that the running portal destroys meanwhile, or a recovery code that it uses up, does not come back.
/// </summary>
internal sealed class KeyRotation(PortalDb db, AuditTrail audit)
{
    /// <returns>The number of study keys.</returns>
    public async Task<int> RewrapAsync(IDataProtectionProvider ring)
    {
        await using var transaction = await db.Database.BeginTransactionAsync();
        var studies = await RewrapStudyKeysAsync(ring);
        await RewrapAccountTokensAsync(ring);
        var proof = ring.CreateProof();
        await db.Installation.ExecuteUpdateAsync(set => set.SetProperty(row => row.KeyRingProof, proof));
        audit.Record(new KeyRingEvent.Rotated(), studyId: null);

        // The copies under the earlier key must leave the database's files too.
        await db.CommitErasureAsync();
        return studies;
    }

    private async Task<int> RewrapStudyKeysAsync(IDataProtectionProvider ring)
    {
        var count = 0;
        foreach (var (id, wrapped) in await db.ReadWrappedKeysAsync())
        {
            var protector = ring.ForStudyKey(id);
            var rewrapped = protector.Protect(protector.Unprotect(wrapped));
            count += await db.Studies.Where(study => study.Id == id && study.WrappedKey == wrapped)
                .ExecuteUpdateAsync(set => set.SetProperty(study => study.WrappedKey, rewrapped));
        }

        return count;
    }

    private async Task RewrapAccountTokensAsync(IDataProtectionProvider ring)
    {
        foreach (var token in await db.UserTokens.AsNoTracking().Where(token => token.Value != null).ToListAsync())
        {
            if (TryRewrap(ring.ForAccountToken(token.UserId, token.Name), token.Value!) is { } rewrapped)
            {
                await db.UserTokens.Where(row => row.UserId == token.UserId && row.Name == token.Name && row.Value == token.Value)
                    .ExecuteUpdateAsync(set => set.SetProperty(row => row.Value, rewrapped));
            }
        }
    }

    /// <summary>One account's damaged secret must not keep the whole installation on its old key.</summary>
    private static string? TryRewrap(IDataProtector protector, string value)
    {
        try
        {
            return protector.Protect(protector.Unprotect(value));
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
