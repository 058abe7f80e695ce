using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;
using Crc.Data.Import;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Commands;

public sealed class LinkageChecksTests : IDisposable
{
    private const string Copied = "Lists C and D are nearly identical";
    private const string Early = "List B has dates of birth 1 day earlier";

    private readonly ScratchFolder folder = new();
    private readonly string[] files;

    public LinkageChecksTests() => files = [.. TestLinkage.SimulateFaultyLists(IdentifierPreset.Names.Scheme).Select(list =>
    {
        using var csv = new StringWriter();
        SafeCsv.Write(csv, SimulatedStudy.AsRows(list, IdentifierPreset.Names.Scheme));
        return folder.Write($"{list.Name}.csv", csv.ToString());
    })];

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("link")]
    [InlineData("analyse", "--model", ".")]
    public async Task The_terminal_and_the_JSON_give_the_conversion_and_the_caution(string command, params string[] options)
    {
        var text = await CommandRun.OfAsync([command, .. files, .. options]);
        var json = (await CommandRun.OfAsync([command, .. files, .. options, "--json"])).Json;

        Assert.Contains(Copied, text.Output);
        Assert.Contains(Early, text.Output);
        Assert.StartsWith(Copied, json.GetProperty("warnings")[0].GetString());
        var linkage = command == "link" ? json : json.GetProperty("linkage");
        var conversion = Assert.Single(linkage.GetProperty("conversions").EnumerateArray());
        string[] members = ["list", "field", "kind", "amount", "scope"];
        Assert.Equal(["B", "dateOfBirth", "days", "1", "wholeList"], members.Select(name => $"{conversion.GetProperty(name)}"));
    }

    [Fact]
    public async Task The_PDF_gives_both_and_leaving_out_the_copy_ends_the_caution()
    {
        var pdf = folder.Write("report.pdf", "");

        await CommandRun.OfAsync(["analyse", .. files, "--model", ".", "--pdf", pdf]);
        var mended = await CommandRun.OfAsync(["analyse", .. files, "--model", ".", "--drop", "D"]);

        var report = PdfText.Of(await File.ReadAllBytesAsync(pdf, TestContext.Current.CancellationToken));
        Assert.Contains(Copied, report);
        Assert.Contains(Early, report);
        Assert.Contains(Early, mended.Output);
        Assert.DoesNotContain(Copied, mended.Output);
    }

    [Theory]
    [InlineData("all", "turnedOff")]
    [InlineData("b:dateofbirth", "turnedOff")]
    [InlineData("B:sex", "wholeList")]
    public async Task A_conversion_can_be_turned_off(string value, string scope)
    {
        var json = (await CommandRun.OfAsync(["link", .. files, "--as-written", value, "--json"])).Json;

        Assert.Equal(scope, Assert.Single(json.GetProperty("conversions").EnumerateArray()).GetProperty("scope").GetString());
    }

    [Theory]
    [InlineData("postcode")]
    [InlineData("Z:sex")]
    public async Task An_unknown_list_or_field_is_refused(string value)
    {
        var run = await CommandRun.OfAsync(["link", .. files, "--as-written", value]);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains($"--as-written cannot use “{value}”", run.Error);
    }
}
