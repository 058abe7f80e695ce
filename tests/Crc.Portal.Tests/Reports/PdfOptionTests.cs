using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Reports;

public sealed class PdfOptionTests
{
    // Corrao et al. (2000), table 4, model 5, as R's glm gives it.
    [Fact]
    public async Task A_stratified_estimate_is_written_with_its_strata_and_only_the_references_that_it_used()
    {
        using var folder = new ScratchFolder();
        var table = folder.Write("voghera.csv", TestTables.Voghera);
        var pdf = folder.PathOf("report.pdf");

        var run = await CommandRun.OfAsync(
            "estimate", table, "--strata", "sex,age", "--model", "sex + age + F2*F3 + F3*F4 + F2*age + F3*age", "--pdf", pdf);

        var text = PdfText.Of(await File.ReadAllBytesAsync(pdf));
        Assert.Equal(0, run.ExitCode);
        Assert.Contains("deviance 32.746 on 49 df", text);
        Assert.Contains("Present Absent Absent Absent 30 40 6 12", text);
        Assert.Contains("Cormack", text);
        Assert.DoesNotContain("Fellegi", text);
    }

    [Theory]
    [InlineData("missing/report.pdf", "cannot be written")]
    [InlineData("table.csv", "would overwrite the input")]
    public async Task A_report_that_cannot_be_written_is_refused_and_the_input_is_kept(string name, string message)
    {
        using var folder = new ScratchFolder();
        var table = folder.Write("table.csv", TestTables.Toulouse);

        var run = await CommandRun.OfAsync("estimate", table, "--select", "aic", "--pdf", folder.PathOf(name));

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(message, run.Error);
        Assert.Equal(TestTables.Toulouse, await File.ReadAllTextAsync(table));
    }
}
