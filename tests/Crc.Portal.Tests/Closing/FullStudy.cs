using Crc.Data.Reports;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Submissions;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Closing;

/// <summary>A <see cref="DoubtfulStudy"/> in which the clinic has something in every table that holds or points at identifiers.</summary>
/// <param name="Upload">The page on which the clinic's unfinished upload waits.</param>
internal sealed record FullStudy(DoubtfulStudy Doubtful, Visitor Coordinator, Visitor Clinic, Page Upload)
{
    public TestPortal Portal => Doubtful.Portal;

    public TestStudy Study => Doubtful.Study;

    public string Home => Study.PathTo($"submissions/{Study.Agencies[0].Agency.Id}");

    /// <summary>Both doubtful pairs are decided, every record is being checked, and Oskar's and Gustav's have been corrected.</summary>
    public static async Task<FullStudy> OnAsync(TestPortal portal)
    {
        var doubtful = await DoubtfulStudy.OnAsync(portal);
        var study = doubtful.Study;
        var visit = new AgencyVisit(portal, study, await portal.SignInAsync(study.Agencies[0].Contact));
        var coordinator = await visit.CoordinatorAsync();
        await visit.SubmitAsync(string.Join('\n', [DoubtfulStudy.Headings, .. DoubtfulStudy.Clinic, "c-late,Petra,Vossberg,1970-03-14,F"]));
        await doubtful.LinkAsync();

        var pair = await (await coordinator.GetAsync(study.PathTo("review"))).FollowAsync("Review the next pair");
        await (await pair.SubmitAsync("Same person")).SubmitAsync("Same person");
        await coordinator.PostAsync(study.PathTo("checks"), ("Percent", "100"));
        await CorrectAsync(visit, "c-oskar", "Lindtner");
        await CorrectAsync(visit, "c-only", "Yilmazer");
        await doubtful.LinkAsync();

        var draft = new ReportText { UnprotectedReason = "The people are invented, and too few to protect." };
        await portal.RunAsync(study.Coordinator, async (StudyReports reports) =>
        {
            await reports.SaveDraftAsync(study.Study, draft);
            return draft;
        });

        await TypeAsync(visit, "c-oskar", "Oskar", "Lindt", "", "1975-09-28", "", "M");
        await TypeAsync(visit, "c-typed", "Henrike", "Zabriskie", "", "1981-08-17", "", "F");
        return new FullStudy(doubtful, coordinator, visit.Contact, await visit.CheckAsync(AgencyVisit.CleanList));
    }

    /// <summary>The number of rows in each of those tables.</summary>
    public Task<int[]> CountAsync() => Portal.QueryAsync<int[]>(async db =>
    [
        await db.RecordBatches.CountAsync(row => row.Submission.StudyId == Study.Id),
        await db.Uploads.CountAsync(row => row.Agency.StudyId == Study.Id),
        await db.TypedRecords.CountAsync(row => row.Agency.StudyId == Study.Id),
        await db.RememberedColumns.CountAsync(row => row.AgencyId == Study.Agencies[0].Agency.Id),
        await db.ReviewMaterials.CountAsync(row => row.Run.StudyId == Study.Id),
        await db.Decisions.CountAsync(row => row.StudyId == Study.Id),
        await db.RecordChecks.CountAsync(row => row.Submission.StudyId == Study.Id),
    ]);

    private static async Task CorrectAsync(AgencyVisit visit, string reference, string surname)
    {
        var requests = await visit.Contact.GetAsync(visit.Study.PathTo("checks"));
        var link = requests.Document.QuerySelectorAll("tbody tr").Single(row => row.TextContent.Contains(reference)).QuerySelector("a")!;
        var answer = await (await visit.Contact.GetAsync(link.GetAttribute("href")!)).SubmitAsync("Confirm", ("Surname", surname));
        Assert.Contains("Your correction has been saved", answer.Text);
    }

    private static async Task TypeAsync(AgencyVisit visit, params string[] values)
    {
        var register = await visit.Contact.GetAsync($"{visit.Home}/register");
        Assert.Empty((await register.SubmitAsync("Add", [.. values.Select((value, index) => ($"Form.Values[{index}]", value))])).Errors);
    }
}
