using System.Net;
using System.Net.Sockets;
using System.Security.Claims;
using System.Threading.RateLimiting;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.RateLimiting;

namespace Crc.Portal.Access;

/// <summary>How often a password may be tried, a link asked for, or a file sent. Each node counts for itself.</summary>
internal static class RateLimits
{
    public const string ResetRequests = nameof(ResetRequests);

    private const int ResetRequestsPerMinute = 10;

    /// <summary>Hashing a password or reading a file takes a core, so the rest of a burst waits its turn.</summary>
    private static readonly ConcurrencyLimiterOptions InTurn = new() { PermitLimit = 2, QueueLimit = 200 };

    public static IServiceCollection AddRateLimits(this IServiceCollection services, PortalSettings settings) => services
        .AddSingleton(_ => Limiter(request => PerMinute(Client(request), settings.FailedSignInsPerMinute)))
        .AddRateLimiter(limits =>
        {
            limits.AddPolicy(ResetRequests, request => PerMinute(Client(request), ResetRequestsPerMinute));
            limits.GlobalLimiter = PartitionedRateLimiter.CreateChained(
                For<AcceptsFileAttribute>(request => PerMinute(Account(request), settings.UploadsPerMinute)),
                For<AcceptsFileAttribute>(request => RateLimitPartition.GetConcurrencyLimiter(Account(request), _ => InTurn)),
                For<LimitsGuessesAttribute>(request => RateLimitPartition.GetConcurrencyLimiter(Client(request), _ => InTurn)));
            limits.OnRejected = RejectAsync;
            limits.RejectionStatusCode = StatusCodes.Status429TooManyRequests;
        });

    private static ValueTask RejectAsync(OnRejectedContext rejected, CancellationToken cancellation)
    {
        // Unless the server may discard the whole file, the browser sees a broken connection and not the page.
        if (rejected.HttpContext.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } size
            && rejected.HttpContext.User.Identity is { IsAuthenticated: true })
        {
            size.MaxRequestBodySize = null;
        }

        return ValueTask.CompletedTask;
    }

    private static PartitionedRateLimiter<HttpContext> Limiter(Func<HttpContext, RateLimitPartition<string>> partition) =>
        PartitionedRateLimiter.Create(partition);

    private static PartitionedRateLimiter<HttpContext> For<TMarker>(Func<HttpContext, RateLimitPartition<string>> partition)
        where TMarker : Attribute =>
        Limiter(request =>
            request.GetEndpoint()?.Metadata.GetMetadata<TMarker>() is null ? RateLimitPartition.GetNoLimiter("") : partition(request));

    private static RateLimitPartition<string> PerMinute(string key, int permits) =>
        RateLimitPartition.GetFixedWindowLimiter(key, _ => new() { PermitLimit = permits, Window = TimeSpan.FromMinutes(1) });

    private static string Account(HttpContext request) => request.User.FindFirstValue(ClaimTypes.NameIdentifier) ?? Client(request);

    /// <summary>With IPv6 one subscriber has a whole /64 to choose from.</summary>
    private static string Client(HttpContext request) => (request.Connection.RemoteIpAddress ?? IPAddress.None) switch
    {
        { AddressFamily: AddressFamily.InterNetworkV6, IsIPv4MappedToIPv6: false } address =>
            Convert.ToHexString(address.GetAddressBytes(), 0, 8),
        var address => address.MapToIPv4().ToString(),
    };
}
