using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Analyses;

/// <summary>A report is made from the analysis that a coordinator chose, and never from whichever ran last.</summary>
public sealed class ChoosingTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task An_experiment_that_runs_after_the_preview_is_not_published(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database, TestTables.Toulouse);
        var meant = await desk.EstimateAsync(("Formulas", "S1*S3"));
        var preview = await desk.GetAsync("reports/draft/preview");
        await desk.EstimateAsync(("Formulas", "."));

        var refused = await (await preview.SubmitAsync("Publish version 1")).AwaitJobAsync();

        Assert.Contains("The study has several analyses.", refused.Text);
        Assert.Null(await FindPublishedTotalAsync(desk));

        await (await desk.Coordinator.GetAsync(meant.Path)).SubmitAsync("Use this result");
        await PublishAsync(desk);
        Assert.Equal(2180, await FindPublishedTotalAsync(desk));
        Assert.Equal(["analysis.marked"], await desk.AuditAsync("analysis.marked"));
    }

    [Fact]
    public async Task A_published_analysis_stays_the_result_when_another_is_run()
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite, TestTables.Toulouse);
        await desk.EstimateAsync(("Formulas", "S1*S3"), ("Name", "Referrals"));
        await PublishAsync(desk);

        var experiment = await desk.EstimateAsync(("Formulas", "."));

        Assert.Contains("which is now “Referrals”", experiment.Text);
    }

    private static async Task<Page> PublishAsync(AnalysisDesk desk) =>
        await (await (await desk.GetAsync("reports/draft/preview")).SubmitAsync("Publish version")).AwaitJobAsync();

    private static async Task<double?> FindPublishedTotalAsync(AnalysisDesk desk) =>
        (await desk.Portal.QueryAsync(db => db.Reports.SingleOrDefaultAsync(row => row.StudyId == desk.Study.Id)))?.Result.Total.Value;
}
