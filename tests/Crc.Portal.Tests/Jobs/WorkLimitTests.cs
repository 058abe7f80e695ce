using System.Text.RegularExpressions;
using Crc.Analysis.Planning;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Jobs;
using Crc.Portal.Tests.Analyses;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Jobs;

public sealed class WorkLimitTests(Portals portals)
{
    private static readonly PortalSettings Settings = new("data", TestPortal.AnyPort);

    [Fact]
    public async Task Hours_of_work_are_refused_by_name_before_any_job_starts()
    {
        string[] patterns = ["1,0,0", "0,1,0", "0,0,1", "1,1,0", "1,0,1", "0,1,1", "1,1,1"];
        var rows = Enumerable.Range(1, 150).SelectMany(area => patterns.Select(pattern => $"{pattern},a{area},20\n"));
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite, "A,B,C,area,count\n" + string.Concat(rows));
        var planner = await desk.GetAsync("planner");
        var options = await desk.GetAsync("analyses/new");

        var studies = await planner.SubmitAsync("Simulate", ("People", "200000"), ("Coverage", "30, 25, 20"), ("Studies", "1000"));
        var people = await planner.SubmitAsync("Simulate", ("People", "200000"), ("Coverage", "90, 90, 90, 90, 90"));
        var replicates = await options.SubmitAsync("Estimate", ("Strata", "area"), ("Uncertainty.Bootstrap", "100000"));
        var sweeps = await options.SubmitAsync(
            "Estimate", ("Strata", "area"), ("Uncertainty.CompareMethods", "true"), ("Uncertainty.Sweeps", "100000000"));

        Assert.Contains("the most studies that can be simulated is", studies.Errors);
        Assert.Contains("Plan for fewer people", people.Errors);
        Assert.Contains("the most bootstrap replicates is", replicates.Errors);
        Assert.Contains("the most sweeps is", sweeps.Errors);
        Assert.False(await desk.Portal.QueryAsync(db => db.Jobs.AnyAsync(job => job.StudyId == desk.Study.Id)));
    }

    [Fact]
    public void The_number_that_a_refusal_names_is_allowed_and_a_longer_time_limit_allows_more()
    {
        var limit = new WorkLimit(Settings);
        var guess = new StudyGuess(200_000, [0.3, 0.25, 0.2]) { Studies = 1000 };

        var max = int.Parse(Regex.Match(limit.Check(guess)!.InWords(), @"\d+").Value, provider: null);

        Assert.Null(limit.Check(guess with { Studies = max }));
        Assert.NotNull(limit.Check(guess with { Studies = max + 1 }));
        Assert.Null(new WorkLimit(Settings with { JobTimeLimit = TimeSpan.FromHours(2) }).Check(guess with { Studies = max + 1 }));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(1000)]
    [InlineData(200_000)]
    public void The_planners_own_choice_of_studies_is_allowed(int people) =>
        Assert.Null(new WorkLimit(Settings).Check(new StudyGuess(people, [0.3, 0.3, 0.2, 0.2, 0.2])));
}
