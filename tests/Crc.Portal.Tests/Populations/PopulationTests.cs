using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Populations;

public sealed class PopulationTests(Portals portals)
{
    /// <summary>Petersen's estimates are 200 and 600.</summary>
    private static readonly string ByAge = "A,B,age,count\n" + TestTables.Rows("0-49", 60, 40, 40) + TestTables.Rows("50+", 200, 100, 100);

    [Theory, BothDatabases]
    public async Task A_population_table_gives_rates_by_stratum_and_standardised_rates(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database, ByAge);
        (string, string)[] options = [("Strata", "age"), ("SeparateStrata", "true"), ("Formulas", "."), ("RatePer", "1000")];
        var before = await desk.EstimateAsync(options);

        var page = await (await desk.GetAsync("population"))
            .SubmitAsync("Save the population", new Upload("Form.Input.File", "a.csv", "age,men,women\n0-49,20000,20000\n50+,4000,6000"));
        var european = await desk.EstimateAsync(options);
        await page.SubmitAsync("Save the population", ("Form.Kind", "Standard"), ("Form.Input.Text", "age,population\n0-49,900\n50+,100"));
        var own = await desk.EstimateAsync(options);

        Assert.Contains("the population is not divided by age", before.Text);
        Assert.Contains("The population has changed.", (await desk.Coordinator.GetAsync(before.Path)).Text);
        Assert.Matches(@"50\+ 10,000 400 40\.0 \S+ to \S+ 60\.0", european.Text);
        Assert.Contains("Prevalence by stratum", european.TextOf("figcaption"));
        Assert.Matches(@"Everyone 50,000 540 17\.7 \S+ to \S+ 26\.[45]", european.Text);
        Assert.Matches(@"Everyone 50,000 540 7\.15 \S+ to \S+ 10\.5", own.Text);
    }

    [Theory, BothDatabases]
    public async Task A_faulty_population_is_refused_and_a_saved_one_can_be_removed(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database);
        var page = await desk.GetAsync("population");
        const string BySex = "sex,population\nM,400\nF,500";

        var refused = await page.SubmitAsync("Save the population", ("Form.Kind", "Standard"), ("Form.Input.Text", BySex));
        var saved = await page.SubmitAsync("Save the population", ("Form.Input.Text", BySex));
        var removed = await saved.SubmitAsync("Remove the population table");

        Assert.Contains("needs a column headed age", refused.Errors);
        Assert.Contains("The study's definition gives 100,000 people instead.", saved.Text);
        Assert.Contains("the 100,000 people in the study's definition", removed.Text);
        Assert.Equal(["population.saved", "population.removed"], await desk.AuditAsync("population"));
    }
}
