using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.AspNetCore.Http.Features;

namespace Crc.Portal.Configuration;

/// <summary>Makes links that leave the portal. They never come from the Host header, which the sender of a request chooses.</summary>
internal sealed class PortalAddress(PortalSettings settings, IServer server)
{
    public string LinkTo(string path) => (settings.PublicUrl ?? Listening()).AbsoluteUri.TrimEnd('/') + path;

    private Uri Listening()
    {
        var address = new Uri(server.Features.GetRequiredFeature<IServerAddressesFeature>().Addresses.First());
        return address.Host is "0.0.0.0" or "[::]" ? new UriBuilder(address) { Host = "localhost" }.Uri : address;
    }
}
