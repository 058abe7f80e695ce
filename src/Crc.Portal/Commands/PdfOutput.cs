using System.CommandLine;
using Crc.Analysis;
using Crc.Analysis.Linkage.Quality;
using Crc.Data;
using Crc.Data.Analyses;
using Crc.Data.Linkage;
using Crc.Data.Reports;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Matching;
using Crc.Portal.Reports.Pdf;
using Crc.Portal.Reports.Writing;

namespace Crc.Portal.Commands;

/// <summary>The <c>--pdf</c> option: the portal's complete report, without the parts that a coordinator would write.</summary>
internal sealed class PdfOutput
{
    private readonly Option<string?> file =
        new("--pdf") { Description = T("Also write the report to this file. It shows every count.") };
    private readonly Option<PaperSize> paper = new("--paper") { Description = T("The report's paper size.") };

    private readonly Option<string> title = new("--title")
    {
        Description = T("The report's title."),
        DefaultValueFactory = _ => T("Capture-recapture estimate"),
    };

    public PdfOutput(Command command)
    {
        command.Add(file);
        command.Add(title);
        command.Add(paper);
    }

    /// <summary>Writes the report, if one was asked for.</summary>
    /// <param name="inputs">The files that were read.</param>
    public Refusal? Write(ParseResult parsed, Findings findings, IReadOnlyList<string> inputs, LinkageSummary? linkage = null)
    {
        if (parsed.GetValue(file) is not { } path)
        {
            return null;
        }

        try
        {
            if (inputs.Any(input => Path.GetFullPath(input) == Path.GetFullPath(path)))
            {
                return new WordedRefusal(T($"The report would overwrite the input {path}. Give --pdf another name."));
            }

            var report = Compose(parsed.GetRequiredValue(title), findings, inputs, linkage);
            File.WriteAllBytes(path, PdfRenderer.Render(report, parsed.GetValue(paper)));
            return null;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException || path == "")
        {
            return new WordedRefusal(T($"""
                The report cannot be written: {failure.Message} Give --pdf a file in a folder that you can write to.
                """));
        }
    }

    private static ReportDocument Compose(string title, Findings findings, IReadOnlyList<string> inputs, LinkageSummary? linkage)
    {
        var fingerprints = inputs.Select(input =>
            new Fact(Path.GetFileName(input), T($"SHA-256 begins {ReportSources.Fingerprint(File.ReadAllBytes(input))}")));
        var program = new Fact(T("Program"), $"CRC Portal {Product.Version}");
        var source = new ReportSource(title, findings, [program, .. fingerprints])
        {
            LinkageMethod = linkage?.Method,
            Cautions = linkage is null ? [] : RaisedCaution.FromSummary(linkage),
        };
        var content = EditionContent.Complete(source) with { Matching = linkage is null ? [] : [.. LinkageBlocks.Report(linkage)] };
        return Bulletin.Compose(source, content, T($"Complete edition · {Format.Date(DateTime.UtcNow)}"));
    }
}
