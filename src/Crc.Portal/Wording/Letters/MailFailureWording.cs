using Crc.Data.Letters;

namespace Crc.Portal.Wording.Letters;

internal sealed class MailFailureWording : MessageWording<MailFailure>
{
    protected override string Word(MailFailure message) => message switch
    {
        MailFailure.Unreachable => T("The mail server cannot be reached. Check CRC_SMTP__HOST, CRC_SMTP__PORT and the firewall."),
        MailFailure.TimedOut => T("The mail server did not answer in time. Check CRC_SMTP__PORT, CRC_SMTP__SECURITY and the firewall."),
        MailFailure.NoEncryption => T("The mail server offers no encryption on this port. Check CRC_SMTP__PORT and CRC_SMTP__SECURITY."),
        MailFailure.HandshakeFailed => T("An encrypted connection could not be set up. Check CRC_SMTP__PORT and CRC_SMTP__SECURITY."),
        MailFailure.CertificateForAnotherName =>
            T("The mail server's certificate is for another name. Set CRC_SMTP__HOST to the name in the certificate."),
        MailFailure.CertificateExpired =>
            T("The mail server's certificate has expired, or is not yet valid. Have it renewed, or check this machine's clock."),
        MailFailure.CertificateUntrusted => T("""
            The mail server's certificate is not trusted. If your organisation issued it, set CRC_SMTP__AUTHORITY to a PEM file with
            the certificate of its authority.
            """),
        MailFailure.CertificateRevoked => T("The mail server's certificate has been revoked. Tell whoever runs that server."),
        MailFailure.SignInRefused => T("The mail server did not let the portal sign in. Check CRC_SMTP__USER and CRC_SMTP__PASSWORD."),
        MailFailure.AddressRefused(var reply) => T($"The mail server refused this address. It answered: {reply}"),
        MailFailure.LetterRefused(var reply) => T($"The mail server refused the e-mail. It answered: {reply}"),
        MailFailure.BrokenOff => T("The exchange with the mail server broke off. The portal's log has the details."),
        _ => throw Unworded(message),
    };
}
