using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Crc.Portal.Mail;

/// <summary>The mail server, from the configuration section <c>Smtp</c>.</summary>
internal sealed record SmtpSettings
{
    public string? Host { get; init; }

    public int Port { get; init; } = 587;

    public string? From { get; init; }

    public string? User { get; init; }

    public string? Password { get; init; }

    /// <summary>Encryption is required unless this says otherwise, because an invitation's link is as good as a password.</summary>
    public SecureSocketOptions? Security { get; init; }
}

/// <summary>A plain-text e-mail. It must never hold anything from a list.</summary>
internal sealed record Letter(IReadOnlyList<string> To, string Subject, string Body);

/// <summary>Sends e-mail where a server is set. Nothing depends on it: a caller whose letter is not sent shows the link to copy.</summary>
internal sealed partial class Mailer(SmtpSettings smtp, ILogger<Mailer> log)
{
    private const int ImplicitTlsPort = 465;
    private const int ConnectionsAtOnce = 5;

    private static readonly TimeSpan SendTimeout = TimeSpan.FromSeconds(10);

    public bool IsSetUp => !string.IsNullOrWhiteSpace(smtp.Host);

    /// <returns>Whether the server accepted the letter.</returns>
    public async Task<bool> TrySendAsync(Letter letter)
    {
        if (!IsSetUp || letter.To.Count == 0)
        {
            return false;
        }

        try
        {
            using var timeout = new CancellationTokenSource(SendTimeout);
            await SendAsync(letter, timeout.Token);
            return true;
        }
        catch (Exception failure)
        {
            // Sockets, TLS, sign-in and the protocol each fail with types of their own, and none of them may undo the user's work.
            LogFailure(smtp.Host, failure.Message);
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

    private async Task SendAsync(Letter letter, CancellationToken cancellation)
    {
        using var message = new MimeMessage();
        var from = smtp.From ?? throw new InvalidOperationException("Set CRC_SMTP__FROM to the sender's address.");
        message.From.Add(MailboxAddress.Parse(from));
        message.To.AddRange(letter.To.Select(address => new MailboxAddress("", address)));
        message.Subject = letter.Subject.ReplaceLineEndings(" ");
        message.Body = new TextPart("plain") { Text = letter.Body };

        using var client = new SmtpClient();
        var security = smtp.Security ?? (smtp.Port == ImplicitTlsPort ? SecureSocketOptions.SslOnConnect : SecureSocketOptions.StartTls);
        await client.ConnectAsync(smtp.Host!, smtp.Port, security, cancellation);
        if (!string.IsNullOrEmpty(smtp.User))
        {
            await client.AuthenticateAsync(smtp.User, smtp.Password ?? "", cancellation);
        }

        await client.SendAsync(message, cancellation);
        await client.DisconnectAsync(quit: true, cancellation);
    }

    [LoggerMessage(LogLevel.Warning, "An e-mail could not be sent through {Host}: {Cause}")]
    private partial void LogFailure(string? host, string cause);
}
