using System.Text.RegularExpressions;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Links;

/// <summary>The addresses that a portal answers.</summary>
internal sealed class RouteTable(TestPortal portal)
{
    /// <summary>Stands for a value in an address that is read from the source.</summary>
    public const string AnyValue = "*";

    private readonly List<(string Method, Regex Pattern)> routes =
    [
        .. from endpoint in portal.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
           from method in endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]
           select (method, ToPattern(endpoint.RoutePattern.RawText!)),
    ];

    /// <param name="method">Null if any will do.</param>
    public bool Answers(string? method, string path) =>
        routes.Exists(route => route.Method == (method ?? route.Method) && route.Pattern.IsMatch(path.Trim('/')))
        || portal.Services.GetRequiredService<IWebHostEnvironment>().WebRootFileProvider.GetFileInfo(path).Exists;

    private static Regex ToPattern(string route) => new("^" + Regex.Replace(route.Trim('/'), @"\{\w+:?(\w*).*?\}|\.", part => part switch
    {
        { Value: "." } => @"\.",
        _ when part.Groups[1].Value == "guid" => @"(\*|[0-9a-f-]{36})",
        _ when part.Groups[1].Value is "int" or "long" => @"(\*|\d+)",
        _ => "[^/]+",
    }) + "$");
}
