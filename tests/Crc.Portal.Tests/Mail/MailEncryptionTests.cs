using System.Net.Security;
using Crc.Data.Letters;
using Crc.Portal.Hosting;
using Crc.Portal.Mail;
using Crc.Tests.Support;
using MailKit.Security;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging.Abstractions;

namespace Crc.Portal.Tests.Mail;

public sealed class MailEncryptionTests
{
    public static TheoryData<SecureSocketOptions> BothWays => [SecureSocketOptions.StartTls, SecureSocketOptions.SslOnConnect];

    [Theory, MemberData(nameof(BothWays))]
    public async Task A_letter_goes_whether_or_not_the_revocation_list_can_be_fetched(SecureSocketOptions security)
    {
        using var unreachable = new TestAuthority(RevocationList.Refused);
        using var reachable = new TestAuthority(RevocationList.Empty);

        Assert.Null(await SendAsync(security, unreachable.Issue(), unreachable.PemFile));
        Assert.Null(await SendAsync(security, reachable.Issue(), reachable.PemFile));
    }

    [Theory, MemberData(nameof(BothWays))]
    public async Task A_bad_certificate_is_refused_by_its_fault(SecureSocketOptions security)
    {
        using var own = new TestAuthority();
        using var other = new TestAuthority();
        using var revoking = new TestAuthority(RevocationList.NamesTheCertificate);

        Assert.IsType<MailFailure.CertificateForAnotherName>(await SendAsync(security, own.Issue("127.0.0.2"), own.PemFile));
        Assert.IsType<MailFailure.CertificateExpired>(await SendAsync(security, own.Issue(isExpired: true), own.PemFile));
        Assert.IsType<MailFailure.CertificateUntrusted>(await SendAsync(security, own.Issue(), authority: null));
        Assert.IsType<MailFailure.CertificateUntrusted>(await SendAsync(security, other.Issue(), own.PemFile));
        Assert.IsType<MailFailure.CertificateRevoked>(await SendAsync(security, revoking.Issue(), revoking.PemFile));
    }

    [Fact]
    public async Task A_revocation_list_that_never_answers_holds_up_only_the_first_letter()
    {
        using var authority = new TestAuthority(RevocationList.Silent);
        using var server = new TestMailServer { Security = SecureSocketOptions.StartTls, Certificate = authority.Issue() };
        var client = CreateClient(server, server.Security, authority.PemFile);

        Assert.Null(await SendAsync(client));
        var requests = authority.Requests;
        Assert.Null(await SendAsync(client));

        Assert.NotEqual(0, requests);
        Assert.Equal(requests, authority.Requests);
        Assert.Equal(2, server.Messages.Count);
    }

    [Fact]
    public async Task Nothing_is_sent_unencrypted_unless_the_settings_allow_it()
    {
        using var server = new TestMailServer();

        Assert.IsType<MailFailure.NoEncryption>(await SendAsync(CreateClient(server, security: null)));
        Assert.IsType<MailFailure.HandshakeFailed>(await SendAsync(CreateClient(server, SecureSocketOptions.SslOnConnect)));
        Assert.Empty(server.Messages);
    }

    [Fact]
    public void An_authority_that_cannot_be_read_stops_the_start()
    {
        using var folder = new ScratchFolder();
        using var authority = new TestAuthority();
        File.WriteAllText(folder.PathOf("note.txt"), "No certificate.");
        static string? Check(string file) => SettingChecks.CheckMail(new ConfigurationManager
        {
            ["Smtp:Host"] = "127.0.0.1",
            ["Smtp:From"] = "portal@example.org",
            ["Smtp:Authority"] = file,
        })?.InWords();

        Assert.Contains("CRC_SMTP__AUTHORITY", Check(folder.PathOf("missing.pem")));
        Assert.Contains("CRC_SMTP__AUTHORITY", Check(folder.PathOf("note.txt")));
        Assert.Null(Check(authority.PemFile));
        Assert.Null(Check(""));
    }

    private static MailServer CreateClient(TestMailServer server, SecureSocketOptions? security, string? authority = null)
    {
        var smtp = new SmtpSettings
        {
            Host = "127.0.0.1",
            Port = server.Port,
            From = "portal@example.org",
            Security = security,
            Authority = authority,
        };
        return new MailServer(smtp, new CertificatePolicy(smtp, TimeProvider.System), NullLogger<MailServer>.Instance);
    }

    private static async Task<MailFailure?> SendAsync(MailServer client) =>
        (await client.SendAsync(["contact@example.org"], new LetterText("Invitation", "A link"))).Values.SingleOrDefault();

    private static async Task<MailFailure?> SendAsync(
        SecureSocketOptions security, SslStreamCertificateContext certificate, string? authority)
    {
        using var server = new TestMailServer { Security = security, Certificate = certificate };
        var failure = await SendAsync(CreateClient(server, security, authority));
        Assert.Equal(failure is null ? 1 : 0, server.Messages.Count);
        return failure;
    }
}
