using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MailKit.Security;

namespace Crc.Portal.Mail;

/// <summary>The mail server, from the configuration section <c>Smtp</c>.</summary>
internal sealed record SmtpSettings
{
    private const int ImplicitTlsPort = 465;

    public string? Host { get; init; }

    public int Port { get; init; } = 587;

    public string? From { get; init; }

    public string? User { get; init; }

    public string? Password { get; init; }

    /// <summary>Encryption is required unless this says otherwise, because an invitation's link is as good as a password.</summary>
    public SecureSocketOptions? Security { get; init; }

    /// <summary>A PEM file of the certificate authorities to trust for this server, in place of the system's.</summary>
    public string? Authority { get; init; }

    public SecureSocketOptions ChooseSecurity() =>
        Security ?? (Port == ImplicitTlsPort ? SecureSocketOptions.SslOnConnect : SecureSocketOptions.StartTls);

    /// <returns>Null if none is set, and empty if the file is missing or holds no certificate.</returns>
    public X509Certificate2Collection? ReadAuthorities()
    {
        if (string.IsNullOrEmpty(Authority))
        {
            return null;
        }

        try
        {
            var authorities = new X509Certificate2Collection();
            authorities.ImportFromPemFile(Authority);
            return authorities;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or CryptographicException)
        {
            return [];
        }
    }
}
