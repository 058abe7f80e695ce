using System.Net;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using static Crc.Data.Submissions.SubmissionStatus;

namespace Crc.Portal.Tests.Submissions;

public sealed class VersionTests(Portals portals)
{
    private const string LongerList = AgencyVisit.CleanList + "\nK3,Lena,Okafor,1991-06-14,F,5120";

    [Theory, BothDatabases]
    public async Task A_double_click_makes_one_submission(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var check = await visit.CheckAsync(AgencyVisit.CleanList);

        var together = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => check.SubmitAsync("Submit the list")));
        var later = await check.SubmitAsync("Submit the list");

        Assert.All(together.Append(later), page => Assert.Contains("Receipt for version 1", page.Text));
        Assert.Equal([Current], await visit.VersionsAsync());
        Assert.Single(await visit.AuditAsync("submission.confirmed"));
        Assert.Equal(2, (await visit.StoredAsync()).Count);
    }

    [Theory, BothDatabases]
    public async Task The_same_file_twice_makes_one_submission(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        await visit.SubmitAsync(AgencyVisit.CleanList);

        Assert.Contains("already has these very records", (await visit.SubmitAsync(AgencyVisit.CleanList.Replace(',', ';'))).Text);
        Assert.Equal([Current], await visit.VersionsAsync());
        Assert.Equal(0, await visit.UploadsHeldAsync());
    }

    [Theory, BothDatabases]
    public async Task A_new_file_replaces_the_list_and_the_old_version_is_kept(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var first = await visit.SubmitAsync(AgencyVisit.CleanList);
        var check = await visit.CheckAsync(LongerList);
        Assert.Contains("This takes the place of version 1, which has 2 records.", check.Text);
        await check.SubmitAsync("Submit the list");

        Assert.Equal([Replaced, Current], await visit.VersionsAsync());
        Assert.Equal(3, (await visit.StoredAsync()).Count);
        var old = await first.FollowAsync("See the records");
        Assert.Contains("Quenneville", old.Text);
        Assert.DoesNotContain("Okafor", old.Text);
        Assert.Single(await visit.AuditAsync("records.viewed"));
        Assert.Contains("A newer version has arrived", (await visit.Contact.PostAsync(first.Path + "/withdraw")).Errors);
    }

    [Theory, BothDatabases]
    public async Task Withdrawing_erases_every_version_of_that_agency_alone(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var other = await visit.Portal.SubmitAsync(visit.Study, 1, AgencyVisit.CleanList);
        await visit.SubmitAsync(AgencyVisit.CleanList);
        var receipt = await visit.SubmitAsync(LongerList);

        var home = await (await (await visit.Contact.GetAsync(visit.Home)).FollowAsync("Withdraw")).SubmitAsync("Withdraw and erase");

        Assert.Equal("Withdrawn Withdrawn", home.TextOf("td .tag"));
        var held = visit.Portal.QueryAsync(db => db.RecordBatches.Where(batch => batch.Submission.StudyId == visit.Study.Id).ToListAsync());
        Assert.Equal(other.Id, Assert.Single(await held).SubmissionId);
        Assert.Equal(HttpStatusCode.NotFound, (await visit.Contact.GetAsync(receipt.Path + "/records")).Status);
        Assert.Single(await visit.AuditAsync("submission.withdrawn"));
        Assert.Contains("Receipt for version 3", (await visit.SubmitAsync(LongerList)).Text);
    }

    [Theory, BothDatabases]
    public async Task A_long_list_is_shown_a_page_at_a_time(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var rows = Enumerable.Range(1, 1101).Select(number => $"K{number}x,Ana,Costa,1980-05-21");
        var receipt = await visit.SubmitAsync("ref,forename,surname,dob\n" + string.Join('\n', rows));

        var last = await visit.Contact.GetAsync(receipt.Path + "/records?page=99");
        Assert.Equal("1102 K1101x Ana Costa 21 May 1980", last.TextOf("tbody"));
        Assert.StartsWith("1002 K1001x", (await last.FollowAsync("Previous page")).TextOf("tbody"));
    }
}
