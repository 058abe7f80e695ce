using Crc.Analysis.Fitting;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Selection;
using Crc.Data.AgencyNames;
using Crc.Data.Analyses;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Portal.Tests.Reports;
using Crc.Portal.Tests.Storage;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Team;

public sealed class RenamingTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_typo_in_a_short_name_is_mended_in_every_linkage_analysis_and_formula(Database database)
    {
        var desk = await LinkAsync(database, "Hosptal", "Police", "Shelter");
        await desk.EstimateAsync(("Lists.Sources[0].IsLeftOut", "true"));
        await desk.EstimateAsync(("Lists.Sources[0].List", "Health"), ("Lists.Sources[2].List", "Health"));
        await desk.EstimateAsync(("Lists.Split", "Hosptal"), ("Lists.Split", "Police"), ("Lists.PeriodMonths", "6"), ("Selection", "Aic"));
        await desk.EstimateAsync(("Selection", "Forward"), ("Forced", "Hosptal:Police"), ("Sensitivity", "true"));
        await (await desk.GetAsync("analyses/one-list")).SubmitAsync("Estimate", ("Agency", "Hosptal"));
        await desk.Portal.AnalyseAsync(desk.Study, Ask.Recommended());
        var result = await desk.EstimateAsync(("Formulas", "Hosptal*Shelter"));
        var before = await ReadStoredAsync(desk);

        var saved = await RenameAsync(desk, ("Code", "Hospital"));

        Assert.Contains("Its short name is now Hospital.", saved.Text);
        Assert.Equal(1 + 7, before.Count(json => json.Contains("Hosptal")));
        Assert.Equal(before.Select(json => json.Replace("Hosptal", "Hospital")), await ReadStoredAsync(desk));
        Assert.DoesNotContain("out of date", (await desk.Coordinator.GetAsync(result.Path)).Text);

        // Toulouse's counts, for which the EMCDDA guidelines give this model 2,178.
        Assert.Contains("2,178", (await desk.EstimateAsync(("Formulas", "Hospital*Shelter"))).TextOf(".lead"));
    }

    [Fact]
    public async Task A_short_name_that_was_made_from_the_name_follows_it_and_the_report_has_neither_old_name()
    {
        var desk = await LinkAsync(Database.Sqlite, "Hosptal", "Police", "Shelter");
        await RenameAsync(desk, ("Name", "Hosptal"));
        await desk.Portal.LinkAsync(desk.Study, LinkageMethod.Exact);
        await desk.Portal.AnalyseAsync(desk.Study, Ask.Search(SelectionMethod.Aic));

        await RenameAsync(desk, ("Name", "General Hospital"));

        var report = (await desk.GetAsync("reports/draft/preview?team=true")).Text;
        Assert.Contains("General Hospital", report);
        Assert.Contains("GeneralHospital*Shelter", report);
        Assert.DoesNotContain("Hosptal", report);
    }

    [Theory]
    [InlineData("police", "Another agency has the short name")]
    [InlineData("Health", "uses the name Health for something else")]
    [InlineData("A*B", "must be a letter")]
    public async Task A_short_name_that_would_spoil_a_formula_is_refused_and_nothing_changes(string code, string message)
    {
        var desk = await LinkAsync(Database.Sqlite, "Hosptal", "Police", "Shelter");
        await desk.EstimateAsync(("Lists.Sources[1].List", "Health"), ("Lists.Sources[2].List", "Health"));
        var before = await ReadStoredAsync(desk);

        Assert.Contains(message, (await RenameAsync(desk, ("Code", code))).Errors);
        Assert.Equal(before, await ReadStoredAsync(desk));
    }

    [Fact]
    public async Task A_short_name_is_mended_in_a_regression_and_in_a_pool_of_it()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(source: StudySource.Table, agencies: "Hosptal");
        var desk = new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator));
        var table = "Hosptal,B,C,sex,count\n"
            + TestTables.Rows("F", 60, 50, 20, 40, 15, 10, 8)
            + TestTables.Rows("M", 30, 70, 10, 50, 12, 25, 6);
        await portal.AnalyseTableAsync(study, table, Ask.Search(SelectionMethod.Aic));
        var form = await desk.GetAsync("analyses/characteristics");
        await form.SubmitAsync("Estimate", ("Covariates", "sex"), ("Formula", "Hosptal*B + C"), ("Name", "With Hosptal by sex"));
        var ids = await portal.QueryAsync(db => db.Analyses.Where(row => row.StudyId == study.Id).Select(row => row.Id).ToListAsync());
        await desk.Coordinator.PostAsync(study.PathTo("analyses/pool"), [.. ids.Select(id => ("Analyses", $"{id}"))]);
        var before = await ReadStoredAsync(desk);

        await RenameAsync(desk, ("Code", "Hospital"));

        Assert.Contains(before, json => json.Contains("list-regression") && json.Contains("Hosptal:B"));
        Assert.Contains(before, json => json.Contains("pooled") && json.Contains("\"source\":\"With Hosptal"));
        Assert.Equal(before.Select(json => json.Replace("Hosptal", "Hospital")), await ReadStoredAsync(desk));
    }

    [Fact]
    public async Task A_stratum_with_the_same_name_as_the_list_keeps_it()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(source: StudySource.Table, agencies: "North");
        var table = "North,B,C,area,count\n"
            + TestTables.Rows("North", 60, 50, 20, 40, 15, 10, 8)
            + TestTables.Rows("South", 30, 70, 10, 50, 12, 25, 6);
        var assumptions = new ModelAssumptions { Forced = "North:area" };
        await portal.AnalyseTableAsync(study, table, Ask.Search(SelectionMethod.Aic).By("area").Assuming(assumptions));

        await RenameAsync(new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator)), ("Code", "Clinic"));

        var analysis = await portal.QueryAsync(db => db.Analyses.SingleAsync(row => row.StudyId == study.Id));
        var (options, result) = Assert.IsType<OverlapFindings>(analysis.Findings);
        Assert.Equal(["Clinic", "B", "C"], result.Table.Lists);
        Assert.Equal(["North", "South"], result.Table.LevelsOf(0));
        Assert.Equal("Clinic:area", options.Method.GetAssumptions().Forced);
    }

    [Fact]
    public async Task What_the_first_release_stored_can_be_renamed_and_keeps_its_estimates()
    {
        using var folder = new ScratchFolder();
        await using var portal = await ReleasedBackup.RestoreAsync(ReleasedBackup.EveryKind, Database.Sqlite, folder);
        Task<List<SavedAnalysis>> ReadAsync() => portal.QueryAsync(db => db.Analyses.OrderBy(row => row.Id).ToListAsync());
        await Eventually.TrueAsync(() => portal.QueryAsync(async db => (await db.Jobs.ToListAsync()).TrueForAll(job => job.IsFinished)));
        var before = await ReadAsync();

        foreach (var id in await portal.QueryAsync(db => db.Agencies.Select(agency => agency.Id).ToListAsync()))
        {
            Assert.Null(await portal.RunAsync(null, async (IServiceProvider services) =>
            {
                var agency = (await services.GetRequiredService<PortalDb>().Agencies.FindAsync(id))!;
                return await services.GetRequiredService<AgencyRenaming>().ChangeAsync(agency, agency.Name, $"New{agency.Position}", null);
            }));
        }

        var after = await ReadAsync();
        Assert.Equal(before.Select(row => row.Findings.GetTotal()), after.Select(row => row.Findings.GetTotal()));
        Assert.Equal(before.Select(row => row.Findings.StoredMethod), after.Select(row => row.Findings.StoredMethod));
        Assert.Contains(after, row => row.Findings is OverlapFindings { Result.Table.Lists: ["New0", "New1", ..] });
    }

    private static async Task<Page> RenameAsync(AnalysisDesk desk, params (string Name, string Value)[] fields) =>
        await (await desk.GetAsync($"team/agencies/{desk.Study.Agencies[0].Agency.Id}")).SubmitAsync("Save the agency", fields);

    private static Task<List<string>> ReadStoredAsync(AnalysisDesk desk) => desk.Portal.QueryAsync<List<string>>(async db =>
    {
        var runs = await db.LinkageRuns.Where(run => run.StudyId == desk.Study.Id).ToListAsync();
        var analyses = await db.Analyses.Where(row => row.StudyId == desk.Study.Id).OrderBy(row => row.Id).ToListAsync();
        return
        [
            .. runs.Select(run => StoredJson.Write(run.Summary)),
            .. analyses.Select(row => row.Name + StoredJson.Write(row.Gist) + StoredJson.Write(row.Findings)),
        ];
    });

    /// <summary>Toulouse's counts, as members who each have one or two dated contacts.</summary>
    private async Task<AnalysisDesk> LinkAsync(Database database, params string[] agencies)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync(IdentifierPreset.Number.Scheme, agencies: agencies);
        int[] counts = [162, 116, 13, 389, 79, 34, 6];
        var patterns = counts.SelectMany((count, index) => Enumerable.Repeat(index + 1, count)).Index().ToList();
        for (var list = 0; list < agencies.Length; list++)
        {
            var rows = patterns.Where(person => (person.Item & (1 << list)) != 0).SelectMany(person => (person.Index % 5) switch
            {
                0 => [$"{500_000 + person.Index},2025-02-03", $"{500_000 + person.Index},2025-11-20"],
                1 or 2 => [$"{500_000 + person.Index},2025-02-03"],
                _ => new[] { $"{500_000 + person.Index},2025-11-20" },
            });
            await portal.SubmitAsync(study, list, string.Join('\n', rows.Prepend("member number,date of contact")));
        }

        await portal.LinkAsync(study, LinkageMethod.Exact);
        return new(portal, study, await portal.SignInAsync(study.Coordinator));
    }
}
