using System.Collections.Concurrent;
using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Text;
using MailKit.Security;
using Microsoft.AspNetCore.Builder;
using MimeKit;

namespace Crc.Portal.Tests.Mail;

/// <summary>Just enough of an SMTP server, on loopback, to take messages from the real client.</summary>
internal sealed class TestMailServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public TestMailServer()
    {
        listener.Start();
        _ = ServeAsync();
    }

    public SecureSocketOptions Security { get; init; } = SecureSocketOptions.None;

    public SslStreamCertificateContext? Certificate { get; init; }

    public ConcurrentQueue<MimeMessage> Messages { get; } = new();

    public bool RejectsMail { get; set; }

    /// <summary>As a spam filter does: it reads the message, and refuses it with the link that it found there.</summary>
    public bool RejectsLinks { get; set; }

    public string? UnknownMailbox { get; set; }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>For a portal in a process of its own.</summary>
    public IEnumerable<(string, string)> Variables => Settings.Select(setting => ($"CRC_SMTP__{setting.Name}", setting.Value));

    private (string Name, string Value)[] Settings =>
        [("HOST", "127.0.0.1"), ("PORT", $"{Port}"), ("FROM", "portal@example.org"), ("SECURITY", $"{Security}")];

    public void Configure(WebApplicationBuilder portal)
    {
        foreach (var (name, value) in Settings)
        {
            portal.Configuration[$"Smtp:{name}"] = value;
        }
    }

    public void Dispose() => listener.Dispose();

    private static async Task SayAsync(Stream stream, string reply) => await stream.WriteAsync(Encoding.ASCII.GetBytes($"{reply}\r\n"));

    private async Task ServeAsync()
    {
        while (true)
        {
            _ = GreetAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task GreetAsync(TcpClient client)
    {
        await using var stream = Security == SecureSocketOptions.SslOnConnect ? await EncryptAsync(client.GetStream()) : client.GetStream();
        await SayAsync(stream, "220 test");
        await TalkAsync(stream);
    }

    private async Task<Stream> EncryptAsync(Stream plain)
    {
        var encrypted = new SslStream(plain);
        await encrypted.AuthenticateAsServerAsync(new SslServerAuthenticationOptions { ServerCertificateContext = Certificate });
        return encrypted;
    }

    private async Task TalkAsync(Stream stream)
    {
        using var reader = new StreamReader(stream, Encoding.Latin1);
        while (await reader.ReadLineAsync() is { } command)
        {
            if (command == "STARTTLS")
            {
                await SayAsync(stream, "220 go on");
                await TalkAsync(await EncryptAsync(stream));
                return;
            }

            await SayAsync(stream, command == "DATA" ? await ReceiveAsync(stream, reader) : Answer(command, stream is SslStream));
        }
    }

    private string Answer(string command, bool isEncrypted) => command[..4] switch
    {
        "EHLO" when Security == SecureSocketOptions.StartTls && !isEncrypted => "250-test\r\n250 STARTTLS",
        "MAIL" when Security != SecureSocketOptions.None && !isEncrypted => "530 encrypt first",
        "MAIL" when RejectsMail => "550 no",
        "RCPT" when command.Contains($"<{UnknownMailbox}>") => "550 5.1.1 no such mailbox",
        _ => "250 ok",
    };

    private async Task<string> ReceiveAsync(Stream stream, StreamReader reader)
    {
        await SayAsync(stream, "354 go on");
        var text = new StringBuilder();
        while (await reader.ReadLineAsync() is { } line and not ".")
        {
            text.Append(line).Append("\r\n");
        }

        var message = await MimeMessage.LoadAsync(new MemoryStream(Encoding.Latin1.GetBytes(text.ToString())));
        if (RejectsLinks)
        {
            return $"554 suspicious link {message.TextBody!.Split().First(word => word.Contains("://"))}";
        }

        Messages.Enqueue(message);
        return "250 ok";
    }
}
