using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.AspNetCore.Builder;
using MimeKit;

namespace Crc.Portal.Tests.Mail;

/// <summary>Just enough of an SMTP server, on loopback and without TLS, to take messages from the real client.</summary>
internal sealed class TestMailServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);

    public TestMailServer()
    {
        listener.Start();
        _ = ServeAsync();
    }

    public ConcurrentQueue<MimeMessage> Messages { get; } = new();

    public bool RejectsMail { get; set; }

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    /// <summary>For a portal in a process of its own.</summary>
    public IEnumerable<(string, string)> Variables => Settings.Select(setting => ($"CRC_SMTP__{setting.Name}", setting.Value));

    private (string Name, string Value)[] Settings =>
        [("HOST", "127.0.0.1"), ("PORT", $"{Port}"), ("FROM", "portal@example.org"), ("SECURITY", "None")];

    public void Configure(WebApplicationBuilder portal)
    {
        foreach (var (name, value) in Settings)
        {
            portal.Configuration[$"Smtp:{name}"] = value;
        }
    }

    public void Dispose() => listener.Dispose();

    private async Task ServeAsync()
    {
        while (true)
        {
            _ = TalkAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task TalkAsync(TcpClient client)
    {
        using var reader = new StreamReader(client.GetStream(), Encoding.Latin1);
        await using var writer = new StreamWriter(client.GetStream()) { AutoFlush = true, NewLine = "\r\n" };
        await writer.WriteLineAsync("220 test");
        while (await reader.ReadLineAsync() is { } command)
        {
            if (command == "DATA")
            {
                await writer.WriteLineAsync("354 go on");
                await ReceiveAsync(reader);
            }

            await writer.WriteLineAsync(RejectsMail && command.StartsWith("MAIL", StringComparison.Ordinal) ? "550 no" : "250 ok");
        }
    }

    private async Task ReceiveAsync(StreamReader reader)
    {
        var text = new StringBuilder();
        while (await reader.ReadLineAsync() is { } line and not ".")
        {
            text.Append(line).Append("\r\n");
        }

        Messages.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(Encoding.Latin1.GetBytes(text.ToString()))));
    }
}
