using System.Net;
using System.Text;
using Crc.Data.Encryption;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Closing;

public sealed class ErasureTests(Portals portals)
{
    private const string Erase = "Erase for good";

    [Theory, BothDatabases]
    public async Task An_erased_person_leaves_nothing_even_under_the_key_and_everyone_else_keeps_their_place(Database database)
    {
        var full = await FullStudy.OnAsync(await portals.OnAsync(database));
        var portal = full.Portal;
        var study = full.Study;
        var oskar = (await portal.RunAsync(null, (StudyLists lists) => lists.LoadAsync(study.Study)))[0].Included[0];
        var marker = new RecordMarker(CipherOf(full), study.Study.Identifiers);
        string[] traces = ["Oskar", "Lindt", $"{marker.Identity(study.Agencies[0].Agency.Id, oskar)}"];
        var before = await OpenEverythingAsync(full);
        var requests = (await full.Clinic.GetAsync(study.PathTo("checks"))).TextOf("tbody");
        Assert.All(traces, trace => Assert.Contains(trace, before));

        var found = await SearchAsync(full.Clinic, full.Home, "C-OSKAR");
        Assert.Contains("Row 2, c-oskar, Oskar, Lindt", found.Text);
        var home = await found.SubmitAsync(Erase);

        var after = await OpenEverythingAsync(full);
        Assert.All(traces, trace => Assert.DoesNotContain(trace, after));
        Assert.All(["Ferrand", "Yilmazer", "Zabriskie"], other => Assert.Contains(other, after));
        Assert.Contains("version 3, with 11 records", home.Text);
        Assert.Contains("Its records have been erased", (await home.FollowAsync("Version 1")).Text);
        Assert.Equal(HttpStatusCode.NotFound, (await full.Upload.SubmitAsync("Submit the list")).Status);
        Assert.Equal(requests, (await full.Clinic.GetAsync(study.PathTo("checks"))).TextOf("tbody"));
        Assert.Contains("has changed", (await found.SubmitAsync(Erase)).Errors);

        // The police still have their Oskar, and the decision on Nadia stands.
        var run = await full.Doubtful.LinkAsync();
        Assert.Equal((DoubtfulStudy.People + 1 - 2, 7, 1), (run.Summary.People, run.Summary.Overlapping, run.Sources.Corrections));
    }

    [Fact]
    public async Task A_look_alike_is_offered_but_not_ticked_and_a_coordinator_sees_only_rows()
    {
        var (portal, study) = await DoubtfulStudy.OnAsync(await portals.OnAsync(Database.Sqlite));
        var visit = new AgencyVisit(portal, study, await portal.SignInAsync(study.Coordinator));

        var found = await SearchAsync(visit.Contact, visit.Home, "twin1");
        await found.SubmitAsync(Erase);

        Assert.Contains("Row 10 Row 11 The same identifiers under another reference", found.Text);
        Assert.DoesNotContain("Havel", found.Body);
        Assert.Equal(["twin2"], (await visit.StoredAsync()).Where(record => record.Surname == "Havel").Select(record => record.Ref));
    }

    [Fact]
    public async Task A_search_that_finds_nobody_and_an_erasure_of_nobody_or_everybody_change_nothing()
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite));
        await visit.SubmitAsync(AgencyVisit.CleanList);
        var found = await SearchAsync(visit.Contact, visit.Home, "K1");

        Assert.Contains("No record of the current list", (await SearchAsync(visit.Contact, visit.Home, "K3")).Errors);
        Assert.Contains("No record was ticked", (await found.SubmitAsync(Erase, ("rows", "99"))).Errors);
        Assert.Contains("Withdraw the list instead", (await found.SubmitAsync(Erase, ("rows", "2"), ("rows", "3"))).Errors);
        Assert.Equal([SubmissionStatus.Current], await visit.VersionsAsync());
    }

    private static async Task<Page> SearchAsync(Visitor visitor, string home, string reference) =>
        await (await (await visitor.GetAsync(home)).FollowAsync("Erase one person")).SubmitAsync("Find", ("Reference", reference));

    private static StudyCipher CipherOf(FullStudy full) => full.Portal.Services.GetRequiredService<StudyKeys>().CipherFor(full.Study.Study);

    /// <summary>All that someone with the key could read of the clinic's records, and the fingerprints in the decisions.</summary>
    private static Task<string> OpenEverythingAsync(FullStudy full) => full.Portal.QueryAsync(async db =>
    {
        var cipher = CipherOf(full);
        var clinic = full.Study.Agencies[0].Agency.Id;
        var batches = await db.RecordBatches.Where(row => row.Submission.AgencyId == clinic).ToListAsync();
        var typed = await db.TypedRecords.Where(row => row.AgencyId == clinic).ToListAsync();
        var checks = await db.RecordChecks.Where(row => row.Submission.AgencyId == clinic && row.SealedCorrection != null).ToListAsync();
        var decisions = await db.Decisions.Where(row => row.StudyId == full.Study.Id).ToListAsync();
        return string.Join(' ', batches.Select(row => cipher.Open(row.Sealed, row.SubmissionId))
            .Concat(typed.Select(row => cipher.Open(row.Sealed, row.Id)))
            .Concat(checks.Select(row => cipher.Open(row.SealedCorrection!, row.SubmissionId)))
            .Select(Encoding.UTF8.GetString)
            .Concat(decisions.Select(row => StoredJson.Write(row.Records))));
    });
}
