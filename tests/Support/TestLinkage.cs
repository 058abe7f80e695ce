using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;
using Crc.Data.Import;
using Crc.Data.Linkage;
using Crc.Data.Storage;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Tests.Support;

internal static class TestLinkage
{
    /// <summary>Links the study's lists as its coordinator, without a job.</summary>
    public static Task<LinkageRun> LinkAsync(this TestPortal portal, TestStudy study, LinkageMethod method = LinkageMethod.Probabilistic) =>
        portal.RunAsync(study.Coordinator, async (IServiceProvider services) =>
        {
            var db = services.GetRequiredService<PortalDb>();
            var run = await services.GetRequiredService<StudyLinker>()
                .LinkAsync((await db.Studies.FindAsync(study.Id))!, Guid.CreateVersion7(), method);
            Assert.Null(run.Refusal);
            await db.SaveChangesAsync();
            return run.Value;
        });

    /// <summary>A study whose agencies A, B, C and so on have submitted simulated lists.</summary>
    public static async Task<TestStudy> AddSimulatedStudyAsync(this TestPortal portal, StudyDesign design, int seed = 1)
    {
        var lists = SimulatedStudy.Generate(design, seed).Lists;
        var study = await portal.AddStudyAsync(design.Scheme, agencies: [.. lists.Select(list => list.Name)]);
        foreach (var (agency, list) in lists.Index())
        {
            using var csv = new StringWriter();
            SafeCsv.Write(csv, SimulatedStudy.AsRows(list, design.Scheme));
            await portal.SubmitAsync(study, agency, csv.ToString());
        }

        return study;
    }
}
