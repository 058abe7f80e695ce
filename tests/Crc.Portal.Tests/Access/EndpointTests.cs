using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Storage;
using Crc.Tests.Support;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Access;

public sealed class EndpointTests
{
    private static readonly string[] OnlyAtTheClinic = ["Havel", "Yilmaz", "Vossberg", "Zabriskie", "Quenneville"];
    private static readonly string[] OnlyWithThePolice = ["Castell", "Nadja"];
    private static readonly string[] Names = [.. OnlyAtTheClinic, .. OnlyWithThePolice, "Lindt", "Ferrand", "Achter"];

    private readonly List<string> faults = [];

    [Theory, BothDatabases]
    public async Task Every_endpoint_answers_every_visitor_as_stated(Database database)
    {
        await using var portal = await TestPortal.StartAsync(database);
        var routed = Routed(portal);
        var stated = Expectations.All.Select(endpoint => $"{endpoint}").ToList();
        Assert.True(routed.IsSubsetOf(stated), $"State in {nameof(Expectations)} who may: {string.Join(", ", routed.Except(stated))}");
        Assert.Empty(stated.Except(routed));

        var stage = await Stage.SetAsync(portal);
        var before = await StateAsync(portal);
        await TryAllAsync(stage, isClosed: false);
        await TryOwnAddressesWithOthersIdsAsync(stage);
        Assert.Equal(before, await StateAsync(portal));

        await stage.CloseAsync();
        await TryAllAsync(stage, isClosed: true);
        Assert.True(faults is [], string.Join('\n', faults));
    }

    /// <summary>An endpoint that takes any method is listed under GET.</summary>
    private static HashSet<string> Routed(TestPortal portal) =>
    [
        .. from endpoint in portal.Services.GetRequiredService<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
           from method in endpoint.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]
           select $"{method} /{Regex.Replace(endpoint.RoutePattern.RawText!, @":\w+\}", "}").Trim('/')}",
    ];

    /// <summary>Everything but the trail, SQLite's own tables, and when each session was last used.</summary>
    private static async Task<string> StateAsync(TestPortal portal)
    {
        await portal.QueryAsync(db => db.Sessions.ExecuteUpdateAsync(session => session.SetProperty(row => row.LastUsedAt, _ => null)));
        return JsonSerializer.Serialize((await portal.DumpAsync())
            .Where(table => !Regex.IsMatch(table.Key, "^(AuditEvents|sqlite_)"))
            .Select(table => table.Value.Select(value => JsonSerializer.Serialize(value)).Order(StringComparer.Ordinal)));
    }

    private static string[] SecretFrom(Who who) => who switch
    {
        Who.Coordinator => [],
        Who.Clinic => OnlyWithThePolice,
        Who.Police => OnlyAtTheClinic,
        _ => Names,
    };

    private async Task TryAllAsync(Stage stage, bool isClosed)
    {
        foreach (var endpoint in Expectations.All.Where(endpoint => !isClosed || endpoint.IsInStudy))
        {
            foreach (var who in stage.Visitors.Keys.Where(who => !isClosed || Who.Members.HasFlag(who)))
            {
                var isAllowed = endpoint.Allowed.HasFlag(who) && (!isClosed || endpoint.OutlivesClosing);
                var fault = isAllowed ? await TryAllowedAsync(stage, endpoint, who) : await TryDeniedAsync(stage, endpoint, who);
                faults.AddRange(fault is null ? [] : [$"{endpoint} as {who}{(isClosed ? ", closed" : "")}: {fault}"]);
            }
        }
    }

    /// <summary>A form goes without its token. Its refusal for that shows that the visitor got so far, and that one is needed.</summary>
    private static async Task<string?> TryAllowedAsync(Stage stage, Expectation endpoint, Who who)
    {
        Task<int> EventsAsync() => stage.Full.Portal.QueryAsync(db => db.AuditEvents.CountAsync());
        var events = await EventsAsync();
        var isForm = endpoint.Method == HttpMethod.Post;
        var page = await stage.Visitors[who].SendAsync(endpoint.Method, stage.PathOf(endpoint, who), isForm ? Page.Encode([]) : null);
        var isAsExpected = page.Status switch
        {
            HttpStatusCode.BadRequest => isForm,
            HttpStatusCode.OK => !isForm,
            HttpStatusCode.Found => !isForm && (endpoint.Allowed == Who.Everyone || !page.Header("Location")!.Contains("sign-in")),
            _ => endpoint.Route == "error",
        };
        var needsEvent = page.Header("Content-Disposition") is not null || Names.Any(page.Body.Contains);
        return !isAsExpected ? $"answered {page.Status}"
            : needsEvent && await EventsAsync() == events ? "gave a file or showed identifiers without an audit event"
            : FaultOf(page, who);
    }

    private static async Task<string?> TryDeniedAsync(Stage stage, Expectation endpoint, Who who)
    {
        var page = await SendInEarnestAsync(stage, endpoint, who, stage.PathOf(endpoint, who));
        var isDenied = who switch
        {
            Who.Anonymous => page.Header("Location")?.Split('?')[0] == "/sign-in",
            Who.Administrator or Who.Outsider when endpoint.IsInStudy => page.Status is HttpStatusCode.NotFound,
            _ => page.Status is HttpStatusCode.Forbidden or HttpStatusCode.NotFound,
        };
        return isDenied ? FaultOf(page, who) : $"answered {page.Status}";
    }

    /// <summary>Each has every right under their own study or agency, so only the look-up of the other ids stands in the way.</summary>
    private async Task TryOwnAddressesWithOthersIdsAsync(Stage stage)
    {
        var study = stage.Full.Study;
        var clinic = stage.Full.Study.Agencies[0].Agency;
        (Who Who, string Theirs, string Own)[] swaps =
        [
            (Who.Outsider, study.PathTo() + "/", stage.Elsewhere.PathTo() + "/"),
            (Who.Outsider, stage.Full.Home, stage.Elsewhere.PathTo($"submissions/{stage.Elsewhere.Agencies[0].Agency.Id}")),
            (Who.Police, $"submissions/{clinic.Id}", $"submissions/{study.Agencies[1].Agency.Id}"),
            (Who.Police, study.PathTo("checks/requests"), study.PathTo("checks/requests")),
        ];
        foreach (var (endpoint, (who, theirs, own)) in Expectations.All.SelectMany(endpoint => swaps.Select(swap => (endpoint, swap))))
        {
            if (stage.PathOf(endpoint, who).Split(theirs) is [var start, var rest] && Regex.IsMatch(rest, "[0-9a-f-]{36}"))
            {
                var page = await SendInEarnestAsync(stage, endpoint, who, start + own + rest);
                var isDenied = page.Status is HttpStatusCode.NotFound or HttpStatusCode.Forbidden or HttpStatusCode.Found;
                faults.AddRange(isDenied ? [] : [$"{endpoint} as {who}, under their own address: answered {page.Status}"]);
            }
        }
    }

    private static Task<Page> SendInEarnestAsync(Stage stage, Expectation endpoint, Who who, string path) =>
        endpoint.Method == HttpMethod.Post ? stage.Visitors[who].PostAsync(path) : stage.Visitors[who].GetAsync(path);

    private static string? FaultOf(Page page, Who who) =>
        SecretFrom(who).FirstOrDefault(page.Body.Contains) is { } name ? $"showed {name}"
        : page.Header("Cache-Control")?.Contains("no-store") != true ? "may be cached"
        : page.Header("Content-Security-Policy")?.Split(';')[0] != "default-src 'none'" ? "has no strict policy"
        : page.Header("X-Content-Type-Options") != "nosniff" ? "may be sniffed"
        : null;
}
