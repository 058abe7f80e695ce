using Crc.Data.Accounts;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;

namespace Crc.Portal.Features.Accounts;

/// <summary>The e-mails about someone's own account.</summary>
internal sealed class AccountMail(Mailer mailer, PortalAddress address)
{
    public static string Terms(TimeSpan lifetime) => $"It works once, for {Crc.Analysis.OldFormat.Counted((long)lifetime.TotalHours, "hour")}.";

    public string ResetLink(string token) => address.LinkTo($"/password/reset/{token}");

    /// <returns>Whether the e-mail was sent.</returns>
    public Task<bool> SendResetAsync(Account account, string token, TimeSpan lifetime) => mailer.TrySendAsync(new Letter(
        [account.Email!],
        "Choose a new password for CRC Portal",
        $"""
        Open this link to choose a new password. {Terms(lifetime)}
        {ResetLink(token)}

        If you did not ask for this, do nothing: your password stays as it is.
        """));

    /// <summary>So that the owner finds out if someone else made the change.</summary>
    public Task TellAsync(Account account, string change) => mailer.TrySendAsync(new Letter(
        [account.Email!],
        "Your CRC Portal account has changed",
        $"{change}\n\nIf you did not expect this, tell the administrator of {address.LinkTo("/")} at once.\n"));
}
