using System.Net;
using System.Text;
using Crc.Analysis.Estimation;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Hosting;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Mail;
using Crc.Portal.Tests.Storage;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Closing;

public sealed class ClosingTests(Portals portals)
{
    private const string Close = "Close the study for good";

    [Theory, BothDatabases]
    public async Task Closing_destroys_the_key_and_every_trace_of_a_record_and_results_can_still_be_made(Database database)
    {
        await using var portal = await TestPortal.StartAsync(database);
        var full = await FullStudy.OnAsync(portal);
        var neighbour = await DoubtfulStudy.OnAsync(portal);
        var study = full.Study;
        var checks = await ChecksAsync(portal, full.Study);
        var secrets = await SecretsAsync(portal, study, database);
        var page = await full.Coordinator.GetAsync(study.PathTo("closing"));

        Assert.Contains("Nothing has been destroyed", (await page.SubmitAsync(Close, ("Confirmation", "yes"))).Errors);
        Assert.DoesNotContain(0, await full.CountAsync());
        Assert.Equal(secrets.Count, await CountInFilesAsync(portal, secrets));

        Assert.Contains("were destroyed on", (await page.SubmitAsync(Close, ("Confirmation", "Close"))).Text);

        Assert.All(await full.CountAsync(), rows => Assert.Equal(0, rows));
        await portal.AwaitScrubAsync();
        Assert.Equal(0, await CountInFilesAsync(portal, secrets));
        Assert.Equal(checks, await ChecksAsync(portal, study));
        Assert.Equal(DoubtfulStudy.People, await neighbour.CountPeopleAsync());

        var refused = await full.Upload.SubmitAsync("Submit the list");
        Assert.Equal(HttpStatusCode.Forbidden, refused.Status);
        Assert.Contains("The study is closed", refused.Text);

        var closed = study with { Study = await ReloadAsync(portal, study) };
        await portal.AnalyseAsync(closed, new AnalysisOptions());
        var pdf = await full.Coordinator.GetAsync(study.PathTo($"reports/{(await portal.PublishAsync(closed)).Id}/team.pdf"));
        Assert.Contains($"{DoubtfulStudy.People + 1 - 2} people", PdfText.Of(pdf.Bytes));
    }

    [Theory, BothDatabases]
    public async Task A_list_that_was_on_its_way_when_the_study_closed_is_not_stored(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var (study, (agency, contact)) = (visit.Study, visit.Study.Agencies[0]);
        await (await visit.CoordinatorAsync()).PostAsync(study.PathTo("closing"), ("Confirmation", "close"));

        // This study object was read before the closing, and still has the key.
        var file = Encoding.UTF8.GetBytes(AgencyVisit.CleanList);
        var receipt = await visit.Portal.RunAsync(contact, (ListSubmissions lists) => lists.SubmitFileAsync(study.Study, agency, file));
        await visit.Portal.RunAsync(contact, (Uploads uploads) => uploads.StartAsync(study.Study, agency, "late.csv", file));
        await TidyAsync(visit.Portal);

        Assert.Contains("closed the study", receipt.Refusal?.InWords());
        Assert.Empty(await visit.VersionsAsync());
        Assert.Equal(0, await visit.UploadsHeldAsync());
    }

    [Theory, BothDatabases]
    public async Task A_study_closes_on_its_retention_date_and_never_without_notice(Database database)
    {
        using var mail = new TestMailServer();
        var clock = new TestClock();
        await using var portal = await TestPortal.StartAsync(database, builder =>
        {
            mail.Configure(builder);
            clock.Configure(builder);
        });
        var study = await portal.AddStudyAsync(agencies: ["A"]);
        var today = DateOnly.FromDateTime(clock.Now());
        await portal.AddMemberAsync(study.Study, StudyRole.Reader);
        async Task<Page> RetainAsync(int days) => await (await portal.SignInAsync(study.Coordinator))
            .PostAsync(study.PathTo("collection/details"), ("DestroyBy", $"{today.AddDays(days):O}"));
        async Task<(int Letters, bool IsClosed)> AfterAsync(int days)
        {
            clock.Advance(TimeSpan.FromDays(days));
            await Task.WhenAll(TidyAsync(portal), TidyAsync(portal));
            return (mail.Messages.Count, (await ReloadAsync(portal, study)).IsClosed);
        }

        Assert.Contains("has passed", (await RetainAsync(-1)).Errors);
        await RetainAsync(30);
        Assert.Equal((0, false), await AfterAsync(14));
        Assert.Equal((2, false), await AfterAsync(3));
        Assert.Equal((2, false), await AfterAsync(1));

        // Put off, and then the portal is down until after the new date.
        await RetainAsync(60);
        Assert.Equal((2, false), await AfterAsync(13));
        Assert.Equal((4, false), await AfterAsync(40));
        Assert.Equal((6, true), await AfterAsync(1));
        Assert.Equal("“Test study” is closed", mail.Messages.Last().Subject);
    }

    [Fact]
    public async Task The_page_warns_of_what_closing_would_leave_undone()
    {
        var doubtful = await DoubtfulStudy.OnAsync(await portals.OnAsync(Database.Sqlite));
        var coordinator = await doubtful.Portal.SignInAsync(doubtful.Study.Coordinator);
        async Task<string> WarningAsync() => (await coordinator.GetAsync(doubtful.Study.PathTo("closing"))).TextOf(".callout.warning");
        Assert.Empty(await WarningAsync());

        await doubtful.SubmitAsync(1, DoubtfulStudy.Police[1..]);

        Assert.Contains("No new report could be published", await WarningAsync());
    }

    private static Task TidyAsync(TestPortal portal) => portal.Services.GetRequiredService<Housekeeping>().TidyAsync();

    private static Task<Study> ReloadAsync(TestPortal portal, TestStudy study) =>
        portal.QueryAsync(db => db.Studies.SingleAsync(row => row.Id == study.Id));

    private static async Task<string> ChecksAsync(TestPortal portal, TestStudy study)
    {
        var current = await ReloadAsync(portal, study);
        return StoredJson.Write(await portal.QueryAsync(db => CheckResults.ReadAsync(db, current)));
    }

    /// <summary>Pieces of the wrapped key and, for SQLite, of the sealed rows.</summary>
    private static async Task<List<byte[]>> SecretsAsync(TestPortal portal, TestStudy study, Database database)
    {
        var sealedRows = await portal.QueryAsync(db =>
            db.RecordBatches.Where(row => row.Submission.StudyId == study.Id).Select(row => row.Sealed).ToListAsync());
        return [study.Study.WrappedKey![^32..], .. sealedRows.Where(_ => database == Database.Sqlite).Select(bytes => bytes[..32])];
    }

    private static async Task<int> CountInFilesAsync(TestPortal portal, List<byte[]> secrets)
    {
        var files = await portal.DatabaseFilesAsync();
        return secrets.Count(secret => files.Any(file => file.AsSpan().IndexOf(secret) >= 0));
    }
}
