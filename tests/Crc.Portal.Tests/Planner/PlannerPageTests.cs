using Crc.Portal.Tests.Analyses;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Planner;

public sealed class PlannerPageTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_study_without_data_is_planned_and_the_plan_is_no_estimate(Database database)
    {
        var desk = await AnalysisDesk.OpenAsync(portals, database);

        var started = await (await desk.GetAsync("planner")).SubmitAsync(
            "Simulate", ("People", "300"), ("Coverage", "50%, 40%"), ("Studies", "10"), ("Seed", "5"));
        var forecast = await started.AwaitJobAsync();
        var id = forecast.Path.Split('/')[^1];

        Assert.StartsWith("If there are 300 people, expect an interval of about", forecast.TextOf(".lead"));
        Assert.Contains("10 studies for each scenario, from seed 5", forecast.Text);
        Assert.Contains("Plan for 300 people and 2 lists", (await desk.GetAsync($"planner?from={id}")).Text);
        Assert.DoesNotContain("Saved analyses", (await desk.GetAsync("analyses")).Text);
        Assert.Equal(System.Net.HttpStatusCode.NotFound, (await desk.GetAsync($"analyses/{id}")).Status);
    }

    [Theory, BothDatabases]
    public async Task A_guess_that_cannot_be_simulated_is_refused_with_the_remedy(Database database)
    {
        var form = await (await AnalysisDesk.OpenAsync(portals, database)).GetAsync("planner");

        Assert.Contains("Guess how many people", (await form.SubmitAsync("Simulate", ("Coverage", "30, 20"))).Errors);
        Assert.Contains("such as 30, 25", (await form.SubmitAsync("Simulate", ("People", "900"), ("Coverage", "most"))).Errors);
        Assert.Contains("2 to 5 lists", (await form.SubmitAsync("Simulate", ("People", "900"), ("Coverage", "30"))).Errors);
    }
}
