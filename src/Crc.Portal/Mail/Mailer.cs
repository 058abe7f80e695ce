using System.Security.Cryptography;
using Crc.Data.Letters;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Mail;

/// <summary>
/// Sends e-mail where a server is set, and leaves what fails in the <see cref="Outbox"/>. Nothing depends on it: a caller whose letter is
/// not sent shows the link to copy. It writes to the database, so call it outside any transaction.
/// </summary>
internal sealed partial class Mailer(MailServer server, IServiceScopeFactory scopes, PortalSettings settings, ILogger<Mailer> log)
{
    private const int ConnectionsAtOnce = 5;

    public bool IsSetUp => server.IsSetUp;

    /// <summary>Writes to each person in the language that their account has chosen, or else in the current one.</summary>
    /// <returns>Whether the server accepted the letter for everyone.</returns>
    public async Task<bool> TrySendAsync(Letter letter)
    {
        if (!IsSetUp || letter.To.Count == 0)
        {
            return false;
        }

        try
        {
            var readers = await GroupByLanguageAsync(letter.To);
            var sent = await Task.WhenAll(readers.Select(group => TrySendInAsync(group.Key, letter with { To = [.. group] })));
            return !sent.Contains(false);
        }
        catch (Exception failure) when (failure.IsDatabaseFailure() || failure is CryptographicException)
        {
            // The work that the letter tells of is done, and must not seem to have failed.
            LogLoss(failure, letter.Kind);
            return false;
        }
    }

    /// <summary>Sends each person a separate letter, so that nobody learns the others' addresses.</summary>
    public async Task TrySendEachAsync(Letter letter)
    {
        foreach (var addresses in letter.To.Chunk(ConnectionsAtOnce))
        {
            await Task.WhenAll(addresses.Select(address => TrySendAsync(letter with { To = [address] })));
        }
    }

    private async Task<ILookup<Language, string>> GroupByLanguageAsync(IReadOnlyList<string> addresses)
    {
        await using var scope = scopes.CreateAsyncScope();
        var normalizer = scope.ServiceProvider.GetRequiredService<ILookupNormalizer>();
        var normalized = addresses.Select(normalizer.NormalizeEmail).ToList();
        var accounts = await scope.ServiceProvider.GetRequiredService<PortalDb>().Users
            .Where(account => normalized.Contains(account.NormalizedEmail))
            .Select(account => new { account.NormalizedEmail, account.Language })
            .ToListAsync();
        string? FindChoice(string address) =>
            accounts.Find(account => account.NormalizedEmail == normalizer.NormalizeEmail(address))?.Language;

        return addresses.ToLookup(address => settings.FindLanguage(FindChoice(address)) ?? Language.Current);
    }

    private async Task<bool> TrySendInAsync(Language language, Letter letter)
    {
        using var _ = language.Use();
        var text = letter.Write();
        var failures = await server.SendAsync(letter.To, text);
        if (failures.Count > 0)
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<Outbox>().KeepAsync(letter, text, failures);
        }

        return failures.Count == 0;
    }

    [LoggerMessage(LogLevel.Error, "An e-mail ({Kind}) was neither sent nor kept, because the database or the key ring failed.")]
    private partial void LogLoss(Exception failure, LetterKind kind);
}
