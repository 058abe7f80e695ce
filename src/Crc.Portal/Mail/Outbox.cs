using System.Security.Cryptography;
using System.Text;
using Crc.Data.Accounts;
using Crc.Data.Letters;
using Crc.Data.Storage;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Mail;

/// <summary>Keeps the letters that did not go, and tries them again at growing intervals.</summary>
internal sealed class Outbox(PortalDb db, MailServer server, IDataProtectionProvider keyRing, TimeProvider clock)
{
    /// <summary>Long enough for a server that fails on a Friday to be mended on the Monday.</summary>
    public static readonly TimeSpan RetriedFor = TimeSpan.FromDays(4);

    public static readonly TimeSpan ListedFor = TimeSpan.FromDays(30);

    private const int MaxMinutesBetweenAttempts = 60;

    private readonly IDataProtector protector = keyRing.CreateProtector("Crc.Letter");

    private IQueryable<UnsentLetter> Waiting => db.UnsentLetters.Where(letter => letter.SealedText != null);

    public async Task KeepAsync(Letter letter, LetterText text, IReadOnlyDictionary<string, MailFailure> failures)
    {
        var sealedText = letter.IsRetried ? protector.Protect(Encoding.UTF8.GetBytes(StoredJson.Write(text))) : null;
        db.UnsentLetters.AddRange(failures.Select(failure => new UnsentLetter
        {
            Recipient = failure.Key,
            Kind = letter.Kind,
            SealedText = failure.Value is MailFailure.AddressRefused ? null : sealedText,
            TokenHash = letter.Token is null ? null : LinkToken.Hash(letter.Token),
            CreatedAt = clock.Now(),
            NextAttemptAt = NextAttemptAfter(attempts: 1),
            Failure = failure.Value,
        }));
        await db.SaveChangesAsync();
    }

    /// <summary>Makes every waiting letter due, as after the server has been mended.</summary>
    public Task HurryAsync() => Waiting.ExecuteUpdateAsync(set => set.SetProperty(letter => letter.NextAttemptAt, clock.Now()));

    public async Task RetryDueAsync(CancellationToken stopping)
    {
        // Most of the time there is nothing, and then the database is not written to.
        if (!await db.UnsentLetters.AnyAsync(CancellationToken.None))
        {
            return;
        }

        await DropLapsedAsync();
        var now = clock.Now();
        var due = Waiting.AsNoTracking().Where(letter => letter.NextAttemptAt <= now).OrderBy(letter => letter.CreatedAt);
        foreach (var letter in await due.ToListAsync(CancellationToken.None))
        {
            if (server.IsSetUp && !stopping.IsCancellationRequested && await TryClaimAsync(letter))
            {
                await RetryAsync(letter);
            }
        }
    }

    private static Task<int> GiveUpAsync(IQueryable<UnsentLetter> letters) =>
        letters.ExecuteUpdateAsync(set => set.SetProperty(letter => letter.SealedText, (byte[]?)null));

    private DateTime NextAttemptAfter(int attempts) =>
        clock.Now().AddMinutes(Math.Min(Math.Pow(2, attempts - 1), MaxMinutesBetweenAttempts));

    /// <summary>A link stops working when it expires, and also when it is used, withdrawn or replaced.</summary>
    private async Task DropLapsedAsync()
    {
        var now = clock.Now();
        var invitations = db.Invitations.Where(invitation => invitation.ExpiresAt > now).Select(invitation => invitation.TokenHash);
        var resets = db.PasswordResets
            .Where(reset => reset.ExpiresAt > now && reset.SecurityStamp == reset.Account.SecurityStamp && !reset.Account.IsDisabled)
            .Select(reset => reset.TokenHash);
        var retriedSince = now - RetriedFor;
        await GiveUpAsync(Waiting.Where(letter => letter.CreatedAt < retriedSince
            || (letter.TokenHash != null && !invitations.Contains(letter.TokenHash) && !resets.Contains(letter.TokenHash))));

        var listedSince = now - ListedFor;
        await db.UnsentLetters.Where(letter => letter.CreatedAt < listedSince).ExecuteDeleteAsync();
    }

    /// <summary>Of several nodes that find the letter due, only one succeeds in counting the attempt.</summary>
    private async Task<bool> TryClaimAsync(UnsentLetter letter)
    {
        var next = NextAttemptAfter(letter.Attempts + 1);
        return await Waiting.Where(row => row.Id == letter.Id && row.Attempts == letter.Attempts).ExecuteUpdateAsync(set => set
            .SetProperty(row => row.Attempts, letter.Attempts + 1)
            .SetProperty(row => row.NextAttemptAt, next)) > 0;
    }

    private async Task RetryAsync(UnsentLetter letter)
    {
        var stored = db.UnsentLetters.Where(row => row.Id == letter.Id);
        if (Open(letter) is not { } text)
        {
            return;
        }

        if ((await server.SendAsync([letter.Recipient], text)).Values.FirstOrDefault() is not { } failure)
        {
            await stored.ExecuteDeleteAsync();
            return;
        }

        await stored.ExecuteUpdateAsync(set => set.SetProperty(row => row.Failure, failure));
        if (failure is MailFailure.AddressRefused)
        {
            await GiveUpAsync(stored);
        }
    }

    /// <returns>Null while the key ring lacks the letter's key. That must not hold up the other letters.</returns>
    private LetterText? Open(UnsentLetter letter)
    {
        try
        {
            return StoredJson.Read<LetterText>(Encoding.UTF8.GetString(protector.Unprotect(letter.SealedText!)));
        }
        catch (CryptographicException)
        {
            return null;
        }
    }
}
