using Crc.Analysis.Identifiers;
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
    public static Task<TestStudy> AddSimulatedStudyAsync(this TestPortal portal, StudyDesign design, int seed = 1) =>
        portal.AddStudyOfAsync(design.Scheme, SimulatedStudy.Generate(design, seed).Lists);

    /// <summary>Agency B's dates of birth are a day early, and the files of agencies C and D differ by only a few records.</summary>
    public static Task<TestStudy> AddFaultyStudyAsync(this TestPortal portal, IdentifierScheme scheme) =>
        portal.AddStudyOfAsync(scheme, SimulateFaultyLists(scheme));

    /// <inheritdoc cref="AddFaultyStudyAsync"/>
    public static NamedList[] SimulateFaultyLists(IdentifierScheme scheme)
    {
        var design = new StudyDesign(600, scheme) { Coverage = [0.5, 0.4, 0.4] };
        var lists = SimulatedStudy.Generate(design, seed: 1).Lists;
        var strangers = SimulatedStudy.Generate(design, seed: 2).Lists[0].Records.Select(record => record with { Ref = $"s{record.Ref}" });
        NamedList Copy(string name, Range own) => new(name, [.. lists[2].Records, .. strangers.Take(own)]);

        var early = lists[1].Records.Select(record => record with { DateOfBirth = record.DateOfBirth?.AddDays(-1) });
        return [lists[0], new("B", [.. early]), Copy("C", 0..12), Copy("D", 12..24)];
    }

    public static async Task<TestStudy> AddStudyOfAsync(this TestPortal portal, IdentifierScheme scheme, IReadOnlyList<NamedList> lists)
    {
        var study = await portal.AddStudyAsync(scheme, agencies: [.. lists.Select(list => list.Name)]);
        foreach (var (agency, list) in lists.Index())
        {
            using var csv = new StringWriter();
            SafeCsv.Write(csv, SimulatedStudy.AsRows(list, scheme));
            await portal.SubmitAsync(study, agency, csv.ToString());
        }

        return study;
    }
}
