using Crc.Data.Analyses;
using Crc.Portal.Tests.Analyses;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Values;

public sealed class ValuesTests(Portals portals)
{
    private const string Districts = "District,A only,B only,Both\nHill,83,52,19\nVale,37,33,12\nPort,20,11,6\n12 Elm Street,1,0,0";

    [Theory, BothDatabases]
    public async Task Merged_districts_share_a_stratum_and_a_population_until_the_merge_is_undone(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database, Districts);
        var people = "area,population\nHILL,50,000\nvale,30,000\nPort,9,000";
        await desk.Coordinator.PostAsync(desk.Study.PathTo("population"), ("Form.Input.Text", people));

        var merged = await MergeAsync(desk, "Inland", "Hill", "Vale", "12 Elm Street");

        Assert.Contains("Counted as “Inland”: 12 Elm Street, Hill, Vale.", merged.Text);
        Assert.Equal("Inland 237, Port 37 of Inland 80000, Port 9000", await DescribeAsync(desk));
        Assert.Contains("“Inland” to: Hill, Vale. In “District”, gave the name “Inland” to 1 rare value.",
            (await desk.GetAsync("audit")).Text);

        await merged.SubmitAsync("Undo");

        Assert.Equal("Hill 154, Vale 82, Port 37, 12 Elm Street 1 of HILL 50000, vale 30000, Port 9000", await DescribeAsync(desk));
        Assert.Equal(["values.renamed", "values.restored"], await desk.AuditAsync("values"));
    }

    [Theory, BothDatabases]
    public async Task A_new_table_is_taken_as_it_is_given(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database, Districts);
        await MergeAsync(desk, "", "Hill", "Vale");

        await desk.PasteTableAsync("District,A only,B only,Both\nHill,8,5,1\nVale,3,3,1");

        Assert.Contains("Hill 14 people. Vale 7 people.", (await desk.GetAsync("values")).Text);
    }

    [Fact]
    public async Task A_change_that_says_nothing_is_refused()
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite, Districts);

        Assert.Contains("Tick the values", (await MergeAsync(desk, "Inland")).Errors);
        Assert.Contains("Enter the new name", (await MergeAsync(desk, "", "Hill")).Errors);
        Assert.Contains("has that name already", (await MergeAsync(desk, "Hill", "Hill")).Errors);
        Assert.Contains("have changed", (await MergeAsync(desk, "Hill", "Moor")).Errors);
        Assert.Empty(await desk.AuditAsync("values"));
    }

    private static Task<Http.Page> MergeAsync(AnalysisDesk desk, string name, params string[] values) => desk.Coordinator.PostAsync(
        desk.Study.PathTo("values"),
        [("Form.Variable", "District"), ("Form.Name", name), .. values.Select(value => ("Form.Values", value))]);

    private static async Task<string> DescribeAsync(AnalysisDesk desk)
    {
        var source = (TableSource)(await desk.Portal.RunAsync(null, (AnalysisSources all) => all.LatestAsync(desk.Study.Study))).Value;
        var populations = await desk.Portal.RunAsync(null, (StudyPopulations all) => all.CurrentAsync(desk.Study.Study));
        var strata = source.Table.Strata.Select(stratum => $"{stratum.Levels[0]} {stratum.Counts.Sum()}");
        var groups = populations.Residents!.Groups
            .GroupBy(group => group.Levels[0], (area, same) => $"{area} {same.Sum(one => one.People)}");
        return $"{string.Join(", ", strata)} of {string.Join(", ", groups)}";
    }
}
