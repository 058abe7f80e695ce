using System.Globalization;
using System.Text.RegularExpressions;
using Crc.Browser.Tests.Driving;
using Crc.Data.Jobs;
using Crc.Tests.Support;
using Microsoft.Playwright;

namespace Crc.Browser.Tests.Journeys;

/// <summary>Someone who has three files and no manual. They never use the tabs: each page must offer the next step itself.</summary>
public sealed class NewcomerJourney(Portals portals, Chromium chromium)
{
    /// <summary>The people from whom the sample lists were drawn.</summary>
    private const int TrueSize = 1800;

    private static readonly (string Agency, string File)[] Samples =
        [("Drug Treatment Service", "treatment.xlsx"), ("Needle Exchange", "needle-exchange.csv"), ("Police", "police.csv")];

    [Fact]
    public async Task A_coordinator_goes_from_three_files_to_a_PDF_without_scripts()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var page = await chromium.SignInAsync(portal, await portal.AddAccountAsync("Newcomer", mayCreateStudies: true), runsScripts: false);
        await DefineAsync(page);

        foreach (var (index, (agency, file)) in Samples.Index())
        {
            await page.FollowAsync(index == 0 ? "Next: add the agencies" : "Add another agency");
            await page.GetByLabel("Name of the agency").FillAsync(agency);
            await page.PressButtonAsync("Add it and upload its list");
            await page.UploadAsync(file, await File.ReadAllBytesAsync(Path.Combine(Checkout.Root, "samples", file)));
            await page.PressButtonAsync("Continue");
            await page.PressButtonAsync("Submit the list");
        }

        await page.FollowAsync("Link the lists");
        await page.PressButtonAsync("Link the lists");
        await page.PressButtonAsync("Estimate the population");
        await page.PressButtonAsync("Use this result and write the report");
        await page.PressButtonAsync("Go straight to the preview");
        await page.PressButtonAsync("Publish version 1");
        var report = await page.DownloadAsync("Download the report");

        var limits = Regex.Match(report, @"95% credible interval ([\d,]+) to ([\d,]+)").Groups.Values.Skip(1)
            .Select(limit => int.Parse(limit.Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture))
            .ToList();
        Assert.InRange(TrueSize, limits[0], limits[1]);
        Assert.Contains("NeedleExchange", report);
        Assert.Contains("Degrees of freedom", report);
    }

    [Fact]
    public async Task Long_work_shows_its_progress_and_can_be_cancelled()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync();
        var page = await chromium.SignInAsync(portal, study.Coordinator);
        await AddRunningJobAsync(portal, study);

        await page.GotoAsync(study.PathTo());
        await page.FollowAsync("Linking the lists");
        await page.FollowAsync("Jobs");
        await page.InspectAsync("Jobs/Jobs");
        await page.FollowAsync("Linking the lists");
        await page.InspectAsync("Jobs/Progress");
        await page.PressButtonAsync("Cancel");
        await page.ShowsAsync("This was cancelled");
        await page.FollowAsync("Go back and try again");
        await page.ShowsAsync("There is no list to link yet");
    }

    private static async Task DefineAsync(IPage page)
    {
        await page.FollowAsync("Create a study");
        await page.GetByLabel("Title").FillAsync("Opioid use in Riverton");
        await page.GetByLabel("Case definition").FillAsync("Invented people who used opioids without a prescription.");
        await page.GetByLabel("Area").FillAsync("Riverton");
        await page.GetByLabel("First day").FillAsync("2025-01-01");
        await page.GetByLabel("Last day").FillAsync("2025-12-31");
        await page.PressButtonAsync("Create the study");
    }

    /// <summary>As if another node had it in hand, so that it lasts for as long as the test needs.</summary>
    private static Task<int> AddRunningJobAsync(TestPortal portal, TestStudy study) => portal.QueryAsync(db =>
    {
        db.Jobs.Add(new Job
        {
            StudyId = study.Id,
            RequestedById = study.Coordinator.Id,
            Kind = "linkage",
            Title = new JobTitle.Linking(),
            Input = "{}",
            ResultPath = study.PathTo("linkage"),
            RetryPath = study.PathTo("linkage"),
            CreatedAt = DateTime.UtcNow,
            HeardFromAt = DateTime.UtcNow.AddHours(1),
            Status = JobStatus.Running,
            Percent = 40,
        });
        return db.SaveChangesAsync();
    });
}
