using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Data.Analyses;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Portal.Reports.Writing;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Tests.Support;

/// <summary>The last steps of a study, taken as its coordinator and without a job.</summary>
internal static class TestReports
{
    public static Task<SavedAnalysis> AnalyseAsync(this TestPortal portal, TestStudy study, AnalysisOptions options) =>
        portal.RunAsync(study.Coordinator, async (IServiceProvider services) =>
        {
            var request = new AnalysisRequest("Test analysis", options);
            var analysis = await services.GetRequiredService<AnalysisRunner>()
                .EstimateAsync(study.Study, Guid.NewGuid(), request, new Workload());
            Assert.Null(analysis.Refusal);
            await services.GetRequiredService<PortalDb>().SaveChangesAsync();
            return analysis.Value;
        });

    public static Task<Report> PublishAsync(this TestPortal portal, TestStudy study) =>
        portal.RunAsync(study.Coordinator, async (IServiceProvider services) =>
        {
            var report = await services.GetRequiredService<ReportPublisher>().PublishAsync(study.Study, Guid.NewGuid());
            Assert.Null(report.Refusal);
            await services.GetRequiredService<PortalDb>().SaveChangesAsync();
            return report.Value;
        });
}
