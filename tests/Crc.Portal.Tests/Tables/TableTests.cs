using System.Net;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Tables;

public sealed class TableTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task Counts_are_typed_a_box_at_a_time_and_corrected_as_a_new_version(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database);
        var boxes = await (await desk.GetAsync("table"))
            .SubmitAsync("Continue to the counts", ("Lists", "Hospital, Patients' association"));

        var unfinished = await boxes.SubmitAsync("Save the table", ("Counts[0]", "313"), ("Counts[1]", "-19"));
        var saved = await unfinished.SubmitAsync("Save the table", ("Counts[1]", "19"), ("Counts[2]", "118"));
        var corrected = await (await saved.SubmitAsync("Continue to the counts")).SubmitAsync("Save the table", ("Counts[2]", "119"));

        Assert.Contains("Patients' association only: enter a whole number", unfinished.Errors);
        Assert.Contains("Both lists: enter a whole number", unfinished.Errors);
        Assert.Contains("451 people are on at least one of 2 lists. Version 2", corrected.Text);
        Assert.StartsWith("An estimated 501 people", (await desk.EstimateAsync()).TextOf(".lead"));
        Assert.Equal(["table.saved", "table.saved"], await desk.AuditAsync("table"));
    }

    [Theory, BothDatabases]
    public async Task An_uploaded_table_keeps_its_strata(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database);

        var page = await (await desk.GetAsync("table"))
            .SubmitAsync("Save the table", new Upload("Input.File", "voghera.csv", TestTables.Voghera));

        Assert.Contains("It is divided by sex and age.", page.Text);
        Assert.Contains("Seen 134 147 30 38 349", page.Text);
    }

    [Fact]
    public async Task The_columns_that_are_lists_can_be_named()
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);
        var table = ("Input.Text", "A,B,insured,count\n1,0,1,30\n0,1,0,20\n1,1,1,5");

        var page = await (await desk.GetAsync("table")).SubmitAsync("Save the table", table, ("ListColumns", "a, b"));

        Assert.Contains("55 people are on at least one of 2 lists.", page.Text);
        Assert.Contains("It is divided by insured.", page.Text);
    }

    [Fact]
    public async Task A_doubt_about_the_table_stands_apart_from_the_confirmation()
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);

        var page = await desk.PasteTableAsync("A,B,count\n1,0,30\n0,1,20\nTotal,,55");

        Assert.StartsWith("The total in row 4 is 55, but the other rows add up to 50", page.TextOf(".callout.problem"));
    }

    [Theory]
    [InlineData("850,000")]
    [InlineData("850.000")]
    [InlineData(" 850\u202F000\u200E")]
    [InlineData("8,50,000")]
    public async Task A_population_may_be_typed_with_its_thousands_marked(string typed)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite);

        var page = await (await desk.GetAsync("definition")).SubmitAsync("Save", ("Population", typed));

        Assert.Contains("Population 850,000", page.Text);
    }

    [Theory, BothDatabases]
    public async Task A_faulty_table_is_refused_and_nothing_is_stored(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database);

        var negative = await desk.PasteTableAsync("A,B,count\n1,1,5\n1,0,-3\n0,1,9");

        Assert.Contains("negative", negative.Errors);
        Assert.Contains("1,0,-3", negative.TextOf("textarea"));
        Assert.Contains("from two to 6 lists", (await desk.GetAsync("table/counts?lists=A")).Errors);
        Assert.Contains("a name of its own", (await desk.GetAsync("table/counts?lists=A,a")).Errors);
        var zeros = await (await desk.GetAsync("table/counts?lists=A,B"))
            .SubmitAsync("Save", ("Counts[0]", "0"), ("Counts[1]", "0"), ("Counts[2]", "0"));
        Assert.Contains("counts nobody", zeros.Errors);
        Assert.Empty(await desk.AuditAsync("table"));
    }

    [Theory, BothDatabases]
    public async Task A_study_of_lists_has_no_table_page(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync();

        Assert.Equal(HttpStatusCode.NotFound, (await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("table"))).Status);
    }
}
