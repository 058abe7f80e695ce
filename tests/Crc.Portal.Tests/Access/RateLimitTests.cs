using System.Net;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Access;

public sealed class RateLimitTests
{
    [Fact]
    public async Task Only_failed_sign_ins_count_and_only_against_the_address_that_they_came_from()
    {
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, change: usual => usual with { FailedSignInsPerMinute = 2 });
        var account = await portal.AddAccountAsync("Nurse");
        Task<Page> TryAsync(string from, string password = TestPortal.Password) =>
            new Visitor(portal) { Headers = { ["X-Forwarded-For"] = from } }.TrySignInAsync(account, password);

        Assert.All(await Task.WhenAll(Enumerable.Range(0, 50).Select(_ => TryAsync("192.0.2.1"))), page => Assert.Equal("/", page.Path));
        await TryAsync("192.0.2.1", "wrong");
        await TryAsync("192.0.2.1", "wrong");

        // The proxy appends the sender's address to whatever the sender claimed.
        var limited = await TryAsync("198.51.100.7, 192.0.2.1");
        Assert.Equal((HttpStatusCode.TooManyRequests, "60"), (limited.Status, limited.Header("Retry-After")));
        Assert.Contains("Wait a minute", limited.Text);
        Assert.Equal("/", (await TryAsync("192.0.2.2")).Path);
    }

    [Fact]
    public async Task Uploads_are_limited_for_each_account()
    {
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, change: usual => usual with { UploadsPerMinute = 2 });
        var visit = await AgencyVisit.StartAsync(portal);
        async Task<HttpStatusCode> UploadAsync(Visitor? visitor = null) => (await visit.UploadAsync(AgencyVisit.CleanList, visitor)).Status;

        Assert.Equal(
            [HttpStatusCode.OK, HttpStatusCode.OK, HttpStatusCode.TooManyRequests, HttpStatusCode.OK],
            [await UploadAsync(), await UploadAsync(), await UploadAsync(), await UploadAsync(await visit.CoordinatorAsync())]);
    }
}
