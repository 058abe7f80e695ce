using System.Text.Json;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;
using Crc.Data.Import;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Commands;

public sealed class AnalyseCommandTests : IDisposable
{
    private static readonly StudyDesign Design = new(1200, IdentifierPreset.Initials.Scheme);

    private readonly ScratchFolder folder = new();
    private readonly string[] files;

    public AnalyseCommandTests() => files = [.. SimulatedStudy.Generate(Design, seed: 1).Lists.Select(list =>
    {
        using var csv = new StringWriter();
        SafeCsv.Write(csv, SimulatedStudy.AsRows(list, Design.Scheme));
        return folder.Write($"{list.Name}.csv", csv.ToString());
    })];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Lists_are_linked_and_estimated_with_the_sources_of_the_width()
    {
        var json = (await CommandRun.OfAsync(["analyse", .. files, "--json"])).Json;
        var estimate = json.GetProperty("estimate");

        Assert.InRange(Design.People, Number(estimate, "lower"), Number(estimate, "upper"));
        Assert.Equal(Number(json, "observed"), Number(json.GetProperty("linkage"), "people"));
        Assert.Equal(1, json.GetProperty("width").EnumerateObject().Sum(source => Number(source.Value, "share")), 1e-9);
        Assert.Equal("recommended", json.GetProperty("basis").GetString());
    }

    [Fact]
    public async Task The_seed_decides_the_result()
    {
        async Task<string> RunAsync(string seed) => (await CommandRun.OfAsync(["analyse", .. files, "--seed", seed])).Output.Split('\n')[2];

        Assert.StartsWith("An estimated", await RunAsync("3"));
        Assert.Equal(await RunAsync("3"), await RunAsync("3"));
        Assert.NotEqual(await RunAsync("3"), await RunAsync("4"));
    }

    [Fact]
    public async Task One_list_is_refused_with_the_remedy()
    {
        var run = await CommandRun.OfAsync("analyse", files[0]);

        Assert.Equal((2, ""), (run.ExitCode, run.Output));
        Assert.Contains("at least two lists", run.Error);
    }

    [Fact]
    public async Task A_study_is_planned_from_guesses()
    {
        var run = await CommandRun.OfAsync("plan", "--people", "300", "--coverage", "50,40", "--studies", "10", "--json");
        var refused = await CommandRun.OfAsync("plan", "--people", "300", "--coverage", "50,140");

        Assert.Equal(
            ["as-planned", "another-list", "full-names", "perfect-matching"],
            run.Json.GetProperty("scenarios").EnumerateArray().Select(scenario => scenario.GetProperty("scenario").GetString()));
        Assert.Equal(2, refused.ExitCode);
    }

    private static double Number(JsonElement element, string name) => element.GetProperty(name).GetDouble();
}
