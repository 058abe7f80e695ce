using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage;
using Crc.Analysis.Methods;
using Crc.Analysis.Selection;
using Crc.Analysis.Simulation;
using Crc.Data.Import;
using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Library;

/// <summary>The library and the command line must agree to the last digit.</summary>
public sealed class SameFiguresTests : IDisposable
{
    private static readonly string[] Lists = ["A", "B", "C"];

    private static readonly Dictionary<string, long[]> CountsBySex = new()
    {
        ["female"] = [0, 60, 90, 14, 45, 9, 16, 4],
        ["male"] = [0, 150, 250, 58, 105, 22, 48, 10],
        ["unknown"] = [0, 6, 3, 0, 2, 0, 0, 0],
    };

    private static readonly Dictionary<string, EstimateOptions> Options = new()
    {
        [""] = new(),
        ["--strata sex --level 90"] = new() { Strata = ["sex"], Level = 0.9 },
        ["--at-most 2100"] = new() { MaxTotal = 2100 },
        ["--select sic"] = new() { Method = EstimationMethod.LogLinear(SelectionMethod.Bic) },
        ["--select aic --bootstrap 50 --seed 7"] = new() { Method = EstimationMethod.LogLinear(SelectionMethod.Aic, 50), Seed = 7 },
        ["--model A*B+C*sex --strata sex"] = new() { Method = EstimationMethod.FromFormula("A*B+C*sex"), Strata = ["sex"] },
        ["--bayes graphs"] = new() { Method = EstimationMethod.DecomposableGraphs() },
        ["--bayes latent-classes --sweeps 10000"] = new() { Method = EstimationMethod.LatentClasses(10_000) },
    };

    private readonly ScratchFolder folder = new();

    public static TheoryData<string> Flags => [.. Options.Keys];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Flags))]
    public async Task A_table_is_estimated_as_by_crc_estimate(string flags)
    {
        var builder = new CaptureTableBuilder(Lists, ["sex"]);
        List<string> rows = ["A,B,C,sex,count"];
        foreach (var (sex, counts) in CountsBySex)
        {
            foreach (var (mask, count) in counts.Index().Skip(1))
            {
                builder.Add(Lists.Where((_, list) => ((mask >> list) & 1) == 1), count, sex == "unknown" ? null : sex);
                rows.Add($"{mask & 1},{(mask >> 1) & 1},{mask >> 2},{sex},{count}");
            }
        }

        var file = folder.Write("table.csv", string.Join('\n', rows));
        var run = await CommandRun.OfAsync(["estimate", file, "--json", .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)]);

        Assert.True(run.ExitCode == 0, run.Error);
        AssertSame(run.Json, CaptureRecapture.Estimate(builder.Build(), Options[flags]), linkageCautions: 0);
    }

    [Theory]
    [InlineData(LinkageMethod.Probabilistic, "sex")]
    [InlineData(LinkageMethod.Rules, "age")]
    public async Task Records_are_linked_and_estimated_as_by_crc_analyse(LinkageMethod method, string strata)
    {
        var design = new StudyDesign(900, IdentifierPreset.Names.Scheme);
        var lists = SimulatedStudy.Generate(design, seed: 2).Lists
            .Select(list => list with { Records = [.. list.Records.Where(record => record.ImpossibleDateOfBirth is null)] })
            .ToList();
        var files = lists.Select(list =>
        {
            using var csv = new StringWriter();
            SafeCsv.Write(csv, SimulatedStudy.AsRows(list, design.Scheme));
            return folder.Write($"{list.Name}.csv", csv.ToString());
        });
        var records = lists.SelectMany(list => list.Records, (list, record) => new ListRecord(list.Name)
        {
            Forename = record.Forename,
            Surname = record.Surname,
            DateOfBirth = record.DateOfBirth,
            Sex = record.Sex,
            Postcode = record.Postcode,
            DateOfContact = record.EventDate,
        });

        var json = (await CommandRun.OfAsync(["analyse", .. files, "--json", "--method", $"{method}", "--strata", strata])).Json;
        var linked = CaptureRecapture.Link(records, new() { Method = method });

        var linkage = json.GetProperty("linkage");
        Assert.Equal(Number(linkage, "people"), linked.People);
        Assert.Equal(Number(linkage, "falseLinks"), linked.FalseLinks);
        Assert.Equal(Number(linkage, "missedLinks"), linked.MissedLinks);
        Assert.Equal(Number(linkage, "unusable"), linked.PersonOfRecord.Count(person => person is null));
        AssertSame(json, linked.Estimate(new() { Strata = [strata] }), linkage.GetProperty("warnings").GetArrayLength());
    }

    private static void AssertSame(JsonElement json, PopulationEstimate result, int linkageCautions)
    {
        Assert.Equal(Number(json, "observed"), result.Table.Observed);
        Assert.Equal(ReadTotal(json.GetProperty("estimate")), result.Total);
        Assert.Equal(ReadRange(json), result.PlausibleRange);
        Assert.Equal(json.GetProperty("warnings").GetArrayLength() + linkageCautions, result.Cautions.Count);
        Assert.Equal(ReadParts("strata"), result.Strata.Select(stratum => (stratum.Total, stratum.PlausibleRange)));
        Assert.Equal(ReadParts("groups"), result.Groups.Select(group => (group.Total, group.PlausibleRange)));
        Assert.Equal(
            json.GetProperty("models").EnumerateArray().Select(model => model.GetProperty("formula").GetString()),
            result.Models.Select(model => model.Formula));

        IEnumerable<(Estimate?, Interval?)> ReadParts(string name) =>
            json.GetProperty(name).EnumerateArray().Select(part => (ReadTotal(part), ReadRange(part)));
    }

    private static double Number(JsonElement parent, string name) => parent.GetProperty(name).GetDouble();

    private static Estimate? ReadTotal(JsonElement json) => json.GetProperty("total").ValueKind == JsonValueKind.Null
        ? null
        : new(Number(json, "total"), Number(json, "lower"), Number(json, "upper"));

    private static Interval? ReadRange(JsonElement json) => json.GetProperty("plausible") is { ValueKind: JsonValueKind.Object } range
        ? new(Number(range, "lower"), Number(range, "upper"))
        : null;
}
