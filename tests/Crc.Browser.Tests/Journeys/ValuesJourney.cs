using Crc.Analysis.Tables;
using Crc.Browser.Tests.Driving;
using Crc.Data.Linkage;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

public sealed class ValuesJourney(Portals portals, Chromium chromium)
{
    private const string Headings = "ref,forename,surname,date_of_birth,sex,district\n";

    [Fact]
    public async Task A_coordinator_merges_a_misspelt_district_of_the_lists_and_links_again()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(agencies: ["Clinic", "Police"]);
        await portal.SubmitAsync(study, 0, Headings
            + "1,Ana,Brandt,1984-03-19,F,NORTH\n2,Ivo,Kovac,1979-10-22,M,CENTRAL\n3,Lea,Moreau,1990-06-14,F,CENTRAL");
        await portal.SubmitAsync(study, 1, Headings
            + "1,Ana,Brandt,1984-03-19,F,North\n2,Tom,Okoye,1968-01-30,M,Cental\n3,Eva,Ruiz,1975-12-17,F,Central");
        async Task<IReadOnlyList<string>> LinkAsync()
        {
            var run = await portal.LinkAsync(study);
            return (await portal.RunAsync(null, (LinkageRuns runs) => runs.HistoriesAsync(run.Id))).LevelsOf("area");
        }

        Assert.Equal(["Cental", "Central", "North"], await LinkAsync());

        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo("submissions"));
        await page.FollowAsync("Merge or rename values");
        await page.ShowsAsync("“Cental” (1) looks like “Central” (3).");
        await page.InspectAsync("Values/Index");
        await page.PressButtonAsync("Merge “Cental” into “Central”");
        await page.ShowsAsync("Counted as “Central”: Cental.");
        await page.FollowAsync("Link the lists");
        await page.ShowsAsync("the names of areas or categories, have changed");
        await page.PressButtonAsync("Link again");
        await page.ShowsAsync("What to do next");

        var latest = await portal.RunAsync(null, (LinkageRuns runs) => Task.FromResult(runs.NewestFirst(study.Id).First()));
        Assert.Equal(["Central", "North"],
            (await portal.RunAsync(null, (LinkageRuns runs) => runs.HistoriesAsync(latest.Id))).LevelsOf("area"));
    }

    [Fact]
    public async Task A_coordinator_pastes_a_table_with_totals_and_joins_two_of_its_districts()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddTableStudyAsync();
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await page.GotoAsync(study.PathTo("table"));
        await page.GetByLabel("Type or paste the table")
            .FillAsync("District,Police only,Clinic only,Both\nHill,83,52,19\nVale,37,33,12\nPort,20,11,6\nCounty,140,96,37");
        await page.PressButtonAsync("Save the table");
        await page.ShowsAsync("the rows with \"County\"");
        await page.ShowsAsync("273 people are on at least one of 2 lists");
        await page.InspectAsync("Tables/Index", "notes");
        await portal.AnalyseAsync(study, new());

        await page.FollowAsync("Merge or rename values");
        await page.GetByLabel("Hill").CheckAsync();
        await page.GetByLabel("Vale").CheckAsync();
        await page.GetByLabel("Name", new() { Exact = true }).FillAsync("Inland");
        await page.PressButtonAsync("Merge or rename");
        await page.ShowsAsync("236 people. Includes: Hill, Vale.");
        await page.InspectAsync("Values/Index", "table");
        await page.GotoAsync(study.PathTo("analyses"));
        await Assertions.Expect(page.Locator("main")).ToContainTextAsync("out of date", new() { IgnoreCase = true });
    }
}
