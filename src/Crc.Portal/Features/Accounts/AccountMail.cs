using Crc.Data.Accounts;
using Crc.Data.Letters;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;

namespace Crc.Portal.Features.Accounts;

/// <summary>The e-mails about someone's own account.</summary>
internal sealed class AccountMail(Mailer mailer, PortalAddress address)
{
    public static string Terms(TimeSpan lifetime)
    {
        var hours = (long)lifetime.TotalHours;
        return Plural(hours, $"It works once, for {hours:N0} hour.", $"It works once, for {hours:N0} hours.");
    }

    public string ResetLink(string token) => address.LinkTo($"/password/reset/{token}");

    /// <returns>Whether the e-mail was sent.</returns>
    public Task<bool> SendResetAsync(Account account, string token, TimeSpan lifetime) =>
        mailer.TrySendAsync(new Letter(LetterKind.PasswordReset, [account.Email!], () => WriteReset(token, lifetime)) { Token = token });

    /// <summary>Tells the owner of a change, in case someone else made it.</summary>
    /// <param name="describe">Called in the owner's language.</param>
    public Task TellAsync(Account account, Func<string> describe) =>
        mailer.TrySendAsync(new Letter(LetterKind.AccountChange, [account.Email!], () => WriteChange(describe())));

    private LetterText WriteReset(string token, TimeSpan lifetime) => new(
        T("Choose a new password for CRC Portal"),
        $"""
        {Sentences(T("Open this link to choose a new password."), Terms(lifetime))}
        {ResetLink(token)}

        {T("If you did not ask for this, do nothing: your password stays as it is.")}
        """);

    private LetterText WriteChange(string change) => new(
        T("Your CRC Portal account has changed"),
        $"""
        {change}

        {T($"If you did not expect this, tell the administrator of {address.LinkTo("/")} at once.")}

        """);
}
