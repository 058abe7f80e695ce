using System.Net;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using static Crc.Data.Submissions.SubmissionStatus;

namespace Crc.Portal.Tests.Submissions;

public sealed class ListAccessTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task One_agency_cannot_reach_the_list_of_another(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var (pages, actions) = await AddressesAsync(visit);
        var other = await visit.Portal.SignInAsync(visit.Study.Agencies[1].Contact);
        var otherHome = visit.Study.PathTo($"submissions/{visit.Study.Agencies[1].Agency.Id}");

        await AssertAllAsync(other, pages, actions, HttpStatusCode.NotFound);

        // Nor by putting its own agency in the address, with the other's ids.
        foreach (var path in pages.Where(path => path.Contains("/versions/") || path.Contains("/uploads/")))
        {
            Assert.Equal(HttpStatusCode.NotFound, (await other.GetAsync(path.Replace(visit.Home, otherHome))).Status);
        }

        foreach (var path in actions)
        {
            Assert.DoesNotContain("Quenneville", (await other.PostAsync(path.Replace(visit.Home, otherHome))).Body);
        }

        Assert.Equal(otherHome, (await other.GetAsync(visit.Study.PathTo("submissions"))).Path);
        await AssertUntouchedAsync(visit);
    }

    [Theory, BothDatabases]
    public async Task Other_roles_and_other_studies_are_kept_out(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var (portal, (pages, actions)) = (visit.Portal, await AddressesAsync(visit));
        foreach (var role in new[] { StudyRole.Analyst, StudyRole.Reader })
        {
            await AssertAllAsync(
                await portal.SignInAsync(await portal.AddMemberAsync(visit.Study.Study, role)), pages, actions, HttpStatusCode.Forbidden);
        }

        var elsewhere = await portal.AddStudyAsync();
        var stranger = await portal.SignInAsync(elsewhere.Coordinator);
        string InOwnStudy(string path) => path.Replace(visit.Study.PathTo(), elsewhere.PathTo());
        await AssertAllAsync(stranger, pages, actions, HttpStatusCode.NotFound);

        // No coordinator may open a page of records, so that one is refused before its ids are even looked at.
        var isRecords = pages.Select(InOwnStudy).ToLookup(IsRecordsPage);
        await AssertAllAsync(stranger, [.. isRecords[false]], [.. actions.Select(InOwnStudy)], HttpStatusCode.NotFound);
        await AssertAllAsync(stranger, [.. isRecords[true]], [], HttpStatusCode.Forbidden);
        await AssertUntouchedAsync(visit);
    }

    [Theory, BothDatabases]
    public async Task A_coordinator_sees_the_summary_of_a_list_but_none_of_its_identifiers(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var (pages, _) = await AddressesAsync(visit);
        var coordinator = await visit.CoordinatorAsync();

        Assert.Equal(HttpStatusCode.Forbidden, (await coordinator.GetAsync(pages.Single(IsRecordsPage))).Status);
        Assert.Contains("gives the study 2 people", (await coordinator.GetAsync(pages[1])).Text);
        foreach (var path in pages)
        {
            Assert.DoesNotContain("Quenneville", (await coordinator.GetAsync(path)).Body);
        }
    }

    [Theory, BothDatabases]
    public async Task A_coordinator_can_submit_for_an_agency_and_it_is_recorded_as_such(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var receipt = await visit.SubmitAsync(AgencyVisit.CleanList, await visit.CoordinatorAsync());

        Assert.Contains("Test Coordinator, on the agency's behalf", receipt.Text);
        Assert.EndsWith("on its behalf.", Assert.Single(await visit.AuditAsync("submission.confirmed")));
    }

    private static bool IsRecordsPage(string path) => path.EndsWith("/records", StringComparison.Ordinal);

    /// <summary>
    /// Gives agency A a submission, a typed record and an unfinished upload, and returns every address that leads to them.
    /// </summary>
    private static async Task<(string[] Pages, string[] Actions)> AddressesAsync(AgencyVisit visit)
    {
        var version = (await visit.SubmitAsync(AgencyVisit.CleanList)).Path;
        var register = await visit.Contact.GetAsync(visit.Home + "/register");
        register = await register.SubmitAsync(
            "Add", ("Form.Values[1]", "Marta"), ("Form.Values[2]", "Quenneville"), ("Form.Values[4]", "1984-03-19"));
        var remove = register.Document.QuerySelector("button[formaction]")!.GetAttribute("formaction")!;
        var upload = (await visit.UploadAsync(AgencyVisit.CleanList)).Path.Replace("/columns", "");

        string[] pages =
        [
            visit.Home, version, $"{version}/records", $"{version}/problems.csv", $"{version}/withdraw", register.Path,
            $"{upload}/columns", $"{upload}/check", $"{upload}/problems.csv",
        ];
        foreach (var path in pages)
        {
            Assert.Equal(HttpStatusCode.OK, (await visit.Contact.GetAsync(path)).Status);
        }

        string[] steps = ["columns", "file", "answer", "ask-again", "confirm", "abandon"];
        string[] actions = [visit.Home, $"{version}/withdraw", register.Path, $"{register.Path}/check", remove];
        return (pages, [.. actions, .. steps.Select(step => $"{upload}/{step}")]);
    }

    private static async Task AssertAllAsync(Visitor visitor, string[] pages, string[] actions, HttpStatusCode expected)
    {
        foreach (var path in pages)
        {
            Assert.Equal((path, expected), (path, (await visitor.GetAsync(path)).Status));
        }

        foreach (var path in actions)
        {
            Assert.Equal((path, expected), (path, (await visitor.PostAsync(path)).Status));
        }
    }

    private static async Task AssertUntouchedAsync(AgencyVisit visit)
    {
        Assert.Equal([Current], await visit.VersionsAsync());
        Assert.Equal(1, await visit.UploadsHeldAsync());
        Assert.Equal(1, await visit.Portal.QueryAsync(db => db.TypedRecords.CountAsync(record => record.Agency.StudyId == visit.Study.Id)));
    }
}
