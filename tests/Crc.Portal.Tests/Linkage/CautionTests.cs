using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Tables;
using Crc.Data.Closing;
using Crc.Data.Linkage;
using Crc.Data.Reports;
using Crc.Portal.Reports.Writing;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Linkage;

public sealed class CautionTests(Portals portals)
{
    private const string Copied = "Lists C and D are nearly identical";
    private const string Blocked = "No report can be published while 1 caution";
    private const string Reason = "The agencies confirmed their files.";

    private static IdentifierScheme Names => IdentifierPreset.Names.Scheme;

    [Theory, BothDatabases]
    public async Task A_caution_blocks_publishing_until_it_is_acknowledged_which_closing_does_not_prevent(Database database)
    {
        var (desk, run) = await LinkFaultyAsync(database);
        var (portal, study, _) = desk;
        await portal.AnalyseAsync(study, Ask.Models("."));

        var refused = await portal.RunAsync(
            study.Coordinator, (ReportPublisher publisher) => publisher.PublishAsync(study.Study, Guid.NewGuid()));
        Assert.Equal(new LinkageRefusal.OpenCautions(1), refused.Refusal);
        foreach (var page in new[] { "", "reports", "reports/draft" })
        {
            Assert.Contains(Blocked, (await desk.GetAsync(page)).Text);
        }

        await portal.RunAsync(study.Coordinator, (StudyClosing closing) => closing.CloseAsync(study.Study));
        Assert.NotEmpty((await AcknowledgeAsync(desk, run, " ")).Errors);
        await AcknowledgeAsync(desk, run, Reason);
        await AcknowledgeAsync(desk, run, "A second click.");

        Assert.Single(await desk.AuditAsync("linkage.acknowledged"));
        Assert.Contains(Reason, (await desk.GetAsync("audit")).Text);
        Assert.Contains(Reason, (await desk.GetAsync("reports/draft/preview")).Text);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("The people are invented.")]
    public async Task An_agency_reads_the_reason_but_not_which_lists_raised_the_caution(string? unprotectedReason)
    {
        var (desk, run) = await LinkFaultyAsync(Database.Sqlite);
        var (portal, study, _) = desk;
        await portal.AnalyseAsync(study, Ask.Models("."));
        await AcknowledgeAsync(desk, run, Reason);
        await portal.RunAsync(study.Coordinator, async (StudyReports reports) =>
        {
            await reports.SaveDraftAsync(study.Study, new ReportText { UnprotectedReason = unprotectedReason });
            return reports;
        });
        var report = await portal.PublishAsync(study);

        var agency = await portal.SignInAsync(study.Agencies[2].Contact);
        var page = await agency.GetAsync(study.PathTo("reports"));
        var published = PdfText.Of((await page.FollowAsync("Download the report")).Bytes);
        var brief = PdfText.Of((await page.FollowAsync("Download your agency's brief")).Bytes);
        string[] seen = [published, brief, page.Text, (await agency.GetAsync(study.PathTo())).Text];

        Assert.Contains(Reason, published);
        Assert.All(seen, text => Assert.DoesNotContain("nearly identical", text));
        Assert.Equal(unprotectedReason is null, published.Contains("did not all write dates of birth"));
        Assert.Equal(unprotectedReason is null, !published.Contains("List B has"));
        Assert.Contains(Copied, PdfText.Of((await desk.GetAsync($"reports/{report.Id}/team.pdf")).Bytes));
    }

    [Fact]
    public async Task An_acknowledgement_is_for_one_run_and_a_result_without_the_copy_needs_none()
    {
        var (desk, first) = await LinkFaultyAsync(Database.Sqlite);
        var (portal, study, _) = desk;
        await AcknowledgeAsync(desk, first, Reason);
        await portal.LinkAsync(study, LinkageMethod.Rules);

        var withCopy = await portal.AnalyseAsync(study, Ask.Models("."));
        var without = await portal.AnalyseAsync(study, Ask.Models(".").On(new TableOptions { Lists = new ListPlan([], ["D"]) }));

        Assert.Contains(Blocked, (await desk.GetAsync($"analyses/{withCopy.Id}")).Text);
        var mended = await desk.GetAsync($"analyses/{without.Id}");
        Assert.DoesNotContain(Copied, mended.Text);
        await mended.SubmitAsync("Use this result");
        await portal.PublishAsync(study);
    }

    [Fact]
    public async Task A_list_that_the_rules_empty_is_a_caution_on_the_result()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var lists = TestLinkage.SimulateFaultyLists(Names);
        var lastYear = lists[1].Records.Select(record => record with { EventDate = record.EventDate?.AddYears(-1) });
        var study = await portal.AddStudyOfAsync(Names, [lists[0], new("B", [.. lastYear]), lists[2]]);
        await portal.LinkAsync(study);
        var analysis = await portal.AnalyseAsync(study, Ask.Models("."));

        var result = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo($"analyses/{analysis.Id}"));

        Assert.Contains("leave out every record of list B", result.TextOf(".callout.serious"));
        Assert.DoesNotContain("No report can be published", result.Text);
    }

    private static Task<Page> AcknowledgeAsync(AnalysisDesk desk, LinkageRun run, string reason) =>
        desk.Coordinator.PostAsync(desk.Study.PathTo($"linkage/{run.Id}/cautions/1"), ("Form.Reason", reason));

    private async Task<(AnalysisDesk Desk, LinkageRun Run)> LinkFaultyAsync(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddFaultyStudyAsync(Names);
        return (new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator)), await portal.LinkAsync(study));
    }
}
