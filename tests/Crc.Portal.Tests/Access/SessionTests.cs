using System.Net;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Access;

public sealed class SessionTests(Portals portals)
{
    [Fact]
    public async Task A_session_ends_after_thirty_idle_minutes_and_after_twelve_hours_however_busy()
    {
        var clock = new TestClock();
        await using var portal = await TestPortal.StartAsync(Database.Sqlite, clock.Configure);
        var account = await portal.AddAccountAsync("Visitor");
        async Task<bool> IsSignedInAfterAsync(Visitor visitor, int minutes)
        {
            clock.Advance(TimeSpan.FromMinutes(minutes));
            return (await visitor.GetAsync("/account")).Path == "/account";
        }

        var idle = await portal.SignInAsync(account);
        Assert.True(await IsSignedInAfterAsync(idle, 10));
        Assert.True(await IsSignedInAfterAsync(idle, 28));
        Assert.False(await IsSignedInAfterAsync(idle, 31));

        var busy = await portal.SignInAsync(account);
        for (var minutes = 25; minutes < 13 * 60; minutes += 25)
        {
            Assert.Equal(minutes < 12 * 60, await IsSignedInAfterAsync(busy, 25));
        }
    }

    [Theory, BothDatabases]
    public async Task Signing_out_ends_a_copy_of_the_cookie_too_but_no_other_session(Database database)
    {
        var portal = await portals.OnAsync(database);
        var account = await portal.AddAccountAsync("Visitor");
        var here = await portal.SignInAsync(account);
        var elsewhere = await portal.SignInAsync(account);
        var copy = new Visitor(portal) { Headers = { ["Cookie"] = here.Cookies } };
        Assert.Equal("/account", (await copy.GetAsync("/account")).Path);

        await here.PostAsync("/sign-out");

        Assert.Equal("/sign-in", (await copy.GetAsync("/account")).Path);
        Assert.Equal("/account", (await elsewhere.GetAsync("/account")).Path);
    }

    [Theory, BothDatabases]
    public async Task Removal_from_a_study_takes_effect_in_the_middle_of_an_upload(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var check = await visit.CheckAsync(AgencyVisit.CleanList);

        await (await visit.CoordinatorAsync()).PostAsync(visit.Study.PathTo($"team/members/{visit.Study.Agencies[0].Contact.Id}/remove"));

        Assert.Equal(HttpStatusCode.NotFound, (await check.SubmitAsync("Submit the list")).Status);
        Assert.Empty(await visit.VersionsAsync());
    }
}
