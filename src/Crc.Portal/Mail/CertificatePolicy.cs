using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Crc.Data.Letters;
using Crc.Data.Storage;

namespace Crc.Portal.Mail;

/// <summary>
/// What the mail server's certificate must satisfy. One that is known to be revoked is refused, but one whose revocation list cannot
/// be fetched is not, because a hospital's firewall seldom lets that request out.
/// </summary>
internal sealed class CertificatePolicy(SmtpSettings smtp, TimeProvider clock)
{
    private const X509ChainStatusFlags RevocationUnknown =
        X509ChainStatusFlags.RevocationStatusUnknown | X509ChainStatusFlags.OfflineRevocation;

    private static readonly TimeSpan FetchTimeout = TimeSpan.FromSeconds(2);

    /// <summary>A firewall that drops requests would delay every letter, so after a failure only cached lists are read.</summary>
    private static readonly TimeSpan FetchPause = TimeSpan.FromMinutes(10);

    private readonly X509Certificate2Collection? authorities = smtp.ReadAuthorities();
    private DateTime nextFetch = DateTime.MinValue;

    public X509ChainPolicy CreateChainPolicy()
    {
        var policy = new X509ChainPolicy
        {
            RevocationMode = clock.Now() < nextFetch ? X509RevocationMode.Offline : X509RevocationMode.Online,
            UrlRetrievalTimeout = FetchTimeout,
            VerificationFlags = X509VerificationFlags.IgnoreEndRevocationUnknown
                | X509VerificationFlags.IgnoreCertificateAuthorityRevocationUnknown
                | X509VerificationFlags.IgnoreRootRevocationUnknown,
            TrustMode = authorities is null ? X509ChainTrustMode.System : X509ChainTrustMode.CustomRootTrust,
        };
        policy.CustomTrustStore.AddRange(authorities ?? []);
        return policy;
    }

    /// <summary>Names what the framework found wrong with a chain that it built under <see cref="CreateChainPolicy"/>.</summary>
    /// <returns>Null if the certificate is accepted.</returns>
    public MailFailure? Judge(X509Chain? chain, SslPolicyErrors errors)
    {
        bool Has(X509ChainStatusFlags flags) => chain is not null && chain.ChainStatus.Any(status => (status.Status & flags) != 0);

        if (errors == SslPolicyErrors.None && Has(RevocationUnknown) && chain!.ChainPolicy.RevocationMode == X509RevocationMode.Online)
        {
            nextFetch = clock.Now() + FetchPause;
        }

        return errors switch
        {
            SslPolicyErrors.None => null,
            SslPolicyErrors.RemoteCertificateNameMismatch => new MailFailure.CertificateForAnotherName(),
            _ when Has(X509ChainStatusFlags.Revoked) => new MailFailure.CertificateRevoked(),
            _ when Has(X509ChainStatusFlags.NotTimeValid) => new MailFailure.CertificateExpired(),
            _ => new MailFailure.CertificateUntrusted(),
        };
    }
}
