using Crc.Analysis;
using Crc.Portal.Configuration;
using Crc.Portal.Mail;
using MimeKit;
using Npgsql;

namespace Crc.Portal.Hosting;

/// <summary>Finds a wrong setting at start-up, rather than when the first invitation fails to arrive.</summary>
internal static class SettingChecks
{
    public static Refusal? Check(PortalSettings settings) => settings switch
    {
        _ when settings.Urls.Split(';').FirstOrDefault(url => !IsListenable(url)) is { } wrong =>
            new WordedRefusal(
                T($"The portal cannot listen on '{wrong}'. Write it like http://127.0.0.1:5080, and leave HTTPS to a proxy.")),
        _ when string.IsNullOrWhiteSpace(settings.DataFolder) || string.IsNullOrWhiteSpace(settings.KeysFolder) =>
            new WordedRefusal(T("--data and --keys must each name a folder.")),
        { Database: { } connection } when !IsConnection(connection) =>
            new WordedRefusal(
                T("The database connection cannot be read. Write it like Host=localhost;Database=crc;Username=crc;Password=….")),
        { Role: not NodeRole.All, Database: null } =>
            new WordedRefusal(T("Nodes with a role share their work through PostgreSQL. Give --database, or leave out --role.")),
        { Role: NodeRole.Worker, PublicUrl: null } =>
            new WordedRefusal(T("A worker writes links to the portal in its e-mails. Give the portal's address with --public-url.")),
        _ => null,
    };

    public static Refusal? CheckMail(IConfiguration configuration)
    {
        var section = configuration.GetSection("Smtp");
        try
        {
            return section.Get<SmtpSettings>(binder => binder.ErrorOnUnknownConfiguration = true) switch
            {
                null or { Host: null or "" } => null,
                { Port: < 1 or > ushort.MaxValue } =>
                    new WordedRefusal(T("CRC_SMTP__PORT must be from 1 to 65535. Most servers use 587.")),
                var smtp when !MailboxAddress.TryParse(smtp.From ?? "", out var from) || from.Domain == "" =>
                    new WordedRefusal(T("A mail server is set, but no sender. Set CRC_SMTP__FROM to an address, like crc@example.org.")),
                var smtp when smtp.ReadAuthorities() is [] =>
                    new WordedRefusal(T("CRC_SMTP__AUTHORITY must name a readable PEM file that holds a certificate.")),
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            return new WordedRefusal(T("""
                A CRC_SMTP__ variable is wrong. They are HOST, PORT (a number), FROM, USER, PASSWORD, AUTHORITY and SECURITY (None,
                StartTls or SslOnConnect).
                """));
        }
    }

    private static bool IsListenable(string url) =>
        Uri.TryCreate(url.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var address)
        && address is { Scheme: "http", PathAndQuery: "/" } and not { Host: "localhost", Port: 0 };

    private static bool IsConnection(string text)
    {
        try
        {
            return new NpgsqlConnectionStringBuilder(text).Host is not null;
        }
        catch (Exception failure) when (failure is ArgumentException or FormatException or KeyNotFoundException)
        {
            return false;
        }
    }
}
