using System.Net.Security;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Crc.Data.Letters;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace Crc.Portal.Mail;

/// <summary>Makes one attempt at handing a letter to the SMTP server.</summary>
internal sealed partial class MailServer(SmtpSettings smtp, CertificatePolicy certificates, ILogger<MailServer> log)
{
    private const int MaxReplyLength = 300;

    private static readonly TimeSpan ReplyTimeout = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan SendTimeout = TimeSpan.FromSeconds(20);

    public bool IsSetUp => !string.IsNullOrWhiteSpace(smtp.Host);

    /// <returns>The addresses for which the server did not take it, each with the cause.</returns>
    public async Task<IReadOnlyDictionary<string, MailFailure>> SendAsync(IReadOnlyList<string> to, LetterText text)
    {
        using var client = new Client(certificates) { Timeout = (int)ReplyTimeout.TotalMilliseconds };
        using var timeout = new CancellationTokenSource(SendTimeout);
        try
        {
            using var message = Compose(to, text);
            await client.ConnectAsync(smtp.Host!, smtp.Port, smtp.ChooseSecurity(), timeout.Token);
            if (!string.IsNullOrEmpty(smtp.User))
            {
                await client.AuthenticateAsync(smtp.User, smtp.Password ?? "", timeout.Token);
            }

            await client.SendAsync(message, timeout.Token);

            // MailKit ignores a failure to take leave, so a letter that has gone is not sent twice.
            await client.DisconnectAsync(quit: true, timeout.Token);
        }
        catch (Exception failure)
        {
            // Sockets, TLS, sign-in and the protocol each fail with types of their own, and none of them may undo the user's work.
            var cause = client.CertificateFault ?? Explain(failure, client.IsConnected);
            LogFailure(smtp.Host, cause, RemoveLinks(failure.GetBaseException().Message));
            return to.Distinct().ToDictionary(address => address, address => client.Refused.GetValueOrDefault(address, cause));
        }

        return client.Refused;
    }

    private static MailFailure Explain(Exception failure, bool isConnected) => failure switch
    {
        SocketException => new MailFailure.Unreachable(),
        OperationCanceledException or TimeoutException => new MailFailure.TimedOut(),
        SslHandshakeException => new MailFailure.HandshakeFailed(),
        NotSupportedException when !isConnected => new MailFailure.NoEncryption(),
        NotSupportedException or AuthenticationException or MailKit.ServiceNotAuthenticatedException => new MailFailure.SignInRefused(),
        SmtpCommandException refusal => new MailFailure.LetterRefused(Quote(refusal.StatusCode, refusal.Message)),
        _ => new MailFailure.BrokenOff(),
    };

    private static string Quote(SmtpStatusCode status, string reply) => $"{(int)status} {RemoveLinks(reply)}";

    /// <summary>A spam filter may quote the link that it took exception to.</summary>
    private static string RemoveLinks(string reply) =>
        string.Concat(LinkOrToken().Replace(reply.ReplaceLineEndings(" "), "…").Where(sign => !char.IsControl(sign)).Take(MaxReplyLength));

    [GeneratedRegex(@"\w+://\S+|\S*[\w-]{24,}\S*")]
    private static partial Regex LinkOrToken();

    private MimeMessage Compose(IReadOnlyList<string> to, LetterText text) => new(
        [MailboxAddress.Parse(smtp.From!)],
        to.Select(address => new MailboxAddress("", address)),
        text.Subject.ReplaceLineEndings(" "),
        new TextPart("plain") { Text = text.Body });

    [LoggerMessage(LogLevel.Warning, "An e-mail could not be sent through {Host} ({Kind}): {Cause}")]
    private partial void LogFailure(string? host, MailFailure kind, string cause);

    private sealed class Client(CertificatePolicy certificates) : SmtpClient
    {
        public MailFailure? CertificateFault { get; private set; }

        public Dictionary<string, MailFailure> Refused { get; } = [];

        protected override SslClientAuthenticationOptions GetSslClientAuthenticationOptions(
            string host, RemoteCertificateValidationCallback remoteCertificateValidationCallback)
        {
            ServerCertificateValidationCallback = (_, _, chain, errors) =>
            {
                CertificateFault = certificates.Judge(chain, errors);
                return CertificateFault is null;
            };
            var options = base.GetSslClientAuthenticationOptions(host, remoteCertificateValidationCallback);
            options.CertificateChainPolicy = certificates.CreateChainPolicy();
            return options;
        }

        /// <summary>By default one wrong address would keep the letter from all the others.</summary>
        protected override void OnRecipientNotAccepted(MimeMessage message, MailboxAddress mailbox, SmtpResponse response)
        {
            // Servers also answer 550 when they will not relay, which an administrator can mend. RFC 3463's 5.1.1 is an unknown mailbox.
            var reply = Quote(response.StatusCode, response.Response);
            Refused[mailbox.Address] = response.Response.StartsWith("5.1.1 ", StringComparison.Ordinal)
                ? new MailFailure.AddressRefused(reply)
                : new MailFailure.LetterRefused(reply);
        }
    }
}
