using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Crc.Data;
using Crc.Portal.Tests.Commands;
using Crc.Portal.Tests.Installing;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Library;

/// <summary>Runs the examples of docs/library.md and the package's README, as they are printed.</summary>
public sealed class LibraryPageTests : IDisposable
{
    private const string Page = "docs/library.md";

    private readonly ScratchFolder away = new();

    public void Dispose() => away.Dispose();

    [Fact]
    public void The_page_shows_the_sample_which_has_fifteen_lines()
    {
        var sample = Read("samples/library/Program.cs");

        Assert.Equal(sample, FindExample(Page, "csharp"));
        Assert.Equal(15, sample.Count(letter => letter == '\n'));
    }

    [Fact]
    public async Task The_samples_build_against_the_packed_package_and_give_the_command_lines_figures()
    {
        await away.PackAsync(Path.Combine(Checkout.Root, "src", "Crc.Analysis"));
        var linking = FindExample("src/Crc.Analysis/README.md", "csharp").Replace("using Crc.Analysis;", "");
        away.Write("Program.cs", Read("samples/library/Program.cs") + linking);
        WriteProject();

        // Five people are on each list, and three of them on both, so Chapman's estimate is 6 × 6 / 4 − 1 = 8.
        string[] people =
        [
            "Ama,Boateng,1981-03-14", "Luis,Ferrer,1975-11-22", "Olga,Petrenko,1990-07-19", "Chen,Whitlock,1968-01-30",
            "Ivo,Marsh,1959-09-25", "Nadia,Quist,1999-05-17", "Tom,Zeller,1986-12-28",
        ];
        string[] records = [.. people[..5].Select(person => $"A,{person}"), .. people[2..].Select(person => $"B,{person}")];
        away.Write("records.csv", string.Join('\n', records));

        await away.RunAsync("dotnet", "build", "--output", "built", "--packages", "restored");
        var output = await away.RunAsync("dotnet", "built/Sample.dll");

        var json = await EstimateAsync();
        var (total, lower, upper) = ReadEstimate(json);
        var range = json.GetProperty("plausible");
        Assert.Equal(
            [
                $"881 seen, of about {total} ({lower} to {upper}).",
                $"Plan for {Round(range, "lower")} to {Round(range, "upper")}.",
                "Cautions: Untestable, IntervalLimits",
                "7 people seen, of about 8.",
            ],
            output.TrimEnd().Split(Environment.NewLine));
        using var package = ZipFile.OpenRead(away.PathOf($"packages/Crc.Analysis.{Product.Version}.nupkg"));
        Assert.All(["README.md", "LICENSE", "lib/net10.0/Crc.Analysis.xml"], file => Assert.NotNull(package.GetEntry(file)));
    }

    [Fact]
    public async Task The_Python_example_prints_the_estimate()
    {
        var (total, lower, upper) = ReadEstimate(await EstimateAsync());
        away.Write("crc", $"#!/bin/sh\nexec dotnet '{typeof(Program).Assembly.Location}' \"$@\"\n");
        await away.RunAsync("chmod", "+x", "crc");

        var output = await away.RunAsync("python3", "-c", FindExample(Page, "python"));

        Assert.StartsWith($"{total} {lower} {upper}\n", output);
        Assert.Contains("can never be tested", output);
    }

    // The tests do not require R, so this holds only the names on which its example depends.
    [Fact]
    public async Task The_R_example_reads_members_that_the_JSON_has()
    {
        var json = await EstimateAsync();
        var paths = Regex.Matches(FindExample(Page, "r"), @"fit(?:\$(\w+))+").Select(path => path.Groups[1].Captures).ToList();

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.NotEqual(
            JsonValueKind.Null, path.Aggregate(json, (parent, name) => parent.GetProperty(name.Value)).ValueKind));
    }

    private static string Read(string path) => File.ReadAllText(Path.Combine(Checkout.Root, path));

    private static string FindExample(string path, string language) =>
        Assert.Single(Regex.Matches(Read(path), $"```{language}\n(.*?)```", RegexOptions.Singleline)).Groups[1].Value;

    private static long Round(JsonElement parent, string name) => (long)Math.Round(parent.GetProperty(name).GetDouble());

    private static (long Total, long Lower, long Upper) ReadEstimate(JsonElement json)
    {
        var estimate = json.GetProperty("estimate");
        return (Round(estimate, "total"), Round(estimate, "lower"), Round(estimate, "upper"));
    }

    private async Task<JsonElement> EstimateAsync() =>
        (await CommandRun.OfAsync("estimate", away.Write("table.csv", FindExample(Page, "csv")), "--json")).Json;

    /// <summary>The package can come only from the fresh pack. Its dependencies come from the cache, and not the network.</summary>
    private void WriteProject()
    {
        var cache = JsonNode.Parse(Read("artifacts/obj/Crc.Analysis/project.assets.json"))!["project"]!["restore"]!["packagesPath"];
        away.Write("nuget.config", $"""
            <configuration>
              <packageSources><clear /><add key="packed" value="packages" /><add key="cache" value="{cache}" /></packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="packed"><package pattern="Crc.*" /></packageSource>
                <packageSource key="cache"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        away.Write("Sample.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                <RunAnalyzers>false</RunAnalyzers>
                <NuGetAudit>false</NuGetAudit>
                <UseAppHost>false</UseAppHost>
                <UseSharedCompilation>false</UseSharedCompilation>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="Crc.Analysis" Version="[{Product.Version}]" /></ItemGroup>
            </Project>
            """);
    }
}
