using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Mail;

internal enum RevocationList
{
    /// <summary>Its port is closed.</summary>
    Refused,

    /// <summary>Its port takes the request and never answers, as behind a firewall that drops it.</summary>
    Silent,
    Empty,
    NamesTheCertificate,
}

/// <summary>A hospital's own certificate authority, whose revocation list is at a loopback port that this object holds.</summary>
internal sealed class TestAuthority : IDisposable
{
    private static readonly DateTimeOffset Now = DateTimeOffset.UtcNow;
    private static readonly byte[] Serial = [1, 2, 3];

    private readonly Socket listPort = new(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
    private readonly ScratchFolder folder = new();

    /// <summary>As is usual, an intermediate signs, and only the mail server can supply its certificate.</summary>
    private readonly X509Certificate2 issuer;
    private int requests;

    public TestAuthority(RevocationList list = RevocationList.Refused)
    {
        using var root = CreateAuthorityRequest(ECDsa.Create()).CreateSelfSigned(Now.AddDays(-10), Now.AddDays(10));
        File.WriteAllText(PemFile, root.ExportCertificatePem());
        var key = ECDsa.Create();
        issuer = CreateAuthorityRequest(key).Create(root, Now.AddDays(-9), Now.AddDays(9), [9]).CopyWithPrivateKey(key);

        listPort.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        if (list != RevocationList.Refused)
        {
            listPort.Listen();
            _ = ServeAsync(list);
        }
    }

    public string PemFile => folder.PathOf("authority.pem");

    /// <summary>For the revocation list.</summary>
    public int Requests => requests;

    public SslStreamCertificateContext Issue(string address = "127.0.0.1", bool isExpired = false)
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = CreateRequest("Test mail server", key);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Parse(address));
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(
            CertificateRevocationListBuilder.BuildCrlDistributionPointExtension([$"http://{listPort.LocalEndPoint}/list.crl"]));
        using var certificate = request.Create(issuer, Now.AddDays(-5), Now.AddDays(isExpired ? -1 : 5), Serial);
        return SslStreamCertificateContext.Create(certificate.CopyWithPrivateKey(key), [issuer], offline: true);
    }

    public void Dispose()
    {
        listPort.Dispose();
        issuer.Dispose();
        folder.Dispose();
    }

    private static CertificateRequest CreateRequest(string name, ECDsa key) => new($"CN={name}", key, HashAlgorithmName.SHA256);

    private static CertificateRequest CreateAuthorityRequest(ECDsa key)
    {
        var request = CreateRequest($"Test authority {Guid.NewGuid()}", key);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        request.CertificateExtensions.Add(new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false));
        return request;
    }

    private async Task ServeAsync(RevocationList list)
    {
        var builder = new CertificateRevocationListBuilder();
        if (list == RevocationList.NamesTheCertificate)
        {
            builder.AddEntry(Serial, Now.AddDays(-1));
        }

        var body = builder.Build(issuer, crlNumber: 1, Now.AddDays(1), HashAlgorithmName.SHA256, thisUpdate: Now.AddHours(-1));
        while (true)
        {
            await using var stream = new NetworkStream(await listPort.AcceptAsync(), ownsSocket: true);
            using var reader = new StreamReader(stream);
            Interlocked.Increment(ref requests);

            // A silent port reads on, past the end of the request, until the client gives up.
            while (await reader.ReadLineAsync() is { } line && (line != "" || list == RevocationList.Silent))
            {
            }

            if (list != RevocationList.Silent)
            {
                await stream.WriteAsync(Encoding.ASCII.GetBytes($"HTTP/1.1 200 OK\r\nContent-Length: {body.Length}\r\n\r\n"));
                await stream.WriteAsync(body);
            }
        }
    }
}
