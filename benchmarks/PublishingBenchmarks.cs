using BenchmarkDotNet.Attributes;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Simulation;
using Crc.Data.Analyses;
using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Pdf;
using Crc.Portal.Reports.Writing;

namespace Crc.Benchmarks;

/// <summary>From a finished analysis by district to its files, as in a running portal. The published PDF may take 2 s.</summary>
public class PublishingBenchmarks
{
    private Findings findings = null!;

    [Params(20, 60)]
    public int Districts { get; set; }

    [GlobalSetup]
    public void Estimate()
    {
        var table = SimulatedCountry.Generate(new(Districts, 350), seed: 1).Table;
        var residents = new PopulationTable(table.Variables, [.. table.Strata.Select(stratum => new PopulationGroup(stratum.Levels, 5e4))]);
        var options = new AnalysisOptions { Table = new() { Strata = table.Variables }, Rates = new() { Population = residents } };
        findings = new OverlapFindings(options, Estimator.Run(table, options, new Workload()).Value);
    }

    [Benchmark]
    public int PublishedPdf() => PdfRenderer.Render(Compose(Edition.Published)).Length;

    [Benchmark]
    public int BothEditionsInEveryFormat() => new[] { Edition.Published, Edition.Team }
        .Sum(edition => ReportFormats.Render(Guid.Empty, new(edition, AgencyId: null, Compose(edition)), PaperSize.A4).Pdf.Length);

    private ReportDocument Compose(Edition edition)
    {
        var source = new ReportSource("People by district", findings, []);
        var content = edition == Edition.Team ? EditionContent.Complete(source) : EditionContent.Published(source).Value;
        return Bulletin.Compose(source, content, "Version 1");
    }
}
