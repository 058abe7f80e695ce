using System.Buffers;
using System.CommandLine;
using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Matching;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Commands;

internal sealed class AnalyseCommand : Command
{
    private readonly Option<bool> json = new("--json") { Description = T("Print the result, with the linkage and every model, as JSON.") };

    private readonly Option<DateOnly?> agesOn = new("--ages-on")
    {
        Description = T("The day on which ages are reckoned. The default is the latest date of contact, else today."),
        HelpName = "YYYY-MM-DD",
    };

    private readonly LinkageInput lists;
    private readonly EstimationInput input;
    private readonly PdfOutput pdf;

    public AnalyseCommand()
        : base("analyse", T("Link lists, and estimate the population with the linkage's uncertainty."))
    {
        Add(json);
        lists = new LinkageInput(this);
        input = new EstimationInput(this, lists.Files);
        Add(agesOn);
        pdf = new PdfOutput(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var analysis = ProgressLine.Show(terminal, work => Analyse(parsed, work));
        if (analysis.IsRefused)
        {
            return terminal.Refuse(analysis.Refusal);
        }

        var (linkage, findings) = analysis.Value;
        if (pdf.Write(parsed, findings, lists.Paths(parsed), linkage) is { } unwritten)
        {
            return terminal.Refuse(unwritten);
        }

        if (parsed.GetValue(json))
        {
            LinkCommand.NoteChecks(terminal, linkage);
            terminal.WriteJson(writer =>
            {
                writer.Object("linkage"u8, linkage, LinkCommand.WriteJson);
                WriteEstimate(writer, ResultPresenter.For(findings), linkage.Cautions);
            });
        }
        else
        {
            ResultText.Write(terminal.Output, LinkageBlocks.Answer(linkage));
            terminal.Output.WriteLine();
            terminal.Show(findings, asJson: false);
        }

        return Terminal.Success;
    }

    private Outcome<LinkedFindings> Analyse(ParseResult parsed, Workload work)
    {
        var options = input.Read(parsed);
        var linkage = options.Refusal ?? lists.Link(parsed, work.Part(0, 0.5).Report);
        if (linkage.IsRefused)
        {
            return linkage.Refusal;
        }

        var (linked, summary) = linkage.Value;
        summary = summary with { Cautions = [.. summary.Cautions.Where(caution => !caution.IsAvoidedBy(options.Value.Table.Lists))] };
        var rules = new InclusionRules(parsed.GetValue(agesOn) ?? DayOfAges(linked.Request, options.Value));
        var people = LinkedPeople.FromResult(linked, rules);
        if (input.NameSmallestLists(parsed) is { } name)
        {
            var table = options.Value.Table;
            options = options.Value with { Table = table with { Lists = table.Lists.PoolSmallest(people.Histories, name) } };
        }

        var plan = AnalysisPlan.Create(people.Histories, options.Value, people.Draws);

        // A fault in the linkage is often why nothing can be estimated.
        return plan.IsRefused
            ? new WordedRefusal(Sentences([plan.Refusal.InWords(), .. summary.Cautions.Select(caution => caution.InWords())]))
            : new LinkedFindings(summary, new(options.Value, Estimator.Run(plan.Value, work.Part(0.5, 1))));
    }

    /// <summary>The estimate's own members, with the linkage's cautions at the head of its warnings, where scripts look.</summary>
    private static void WriteEstimate(Utf8JsonWriter writer, ResultPresenter presenter, IReadOnlyList<LinkageCaution> cautions)
    {
        if (cautions is [])
        {
            presenter.WriteJson(writer);
            return;
        }

        var buffer = new ArrayBufferWriter<byte>();
        using (var plain = new Utf8JsonWriter(buffer))
        {
            plain.WriteStartObject();
            presenter.WriteJson(plain);
            plain.WriteEndObject();
        }

        using var english = Language.English.Use();
        using var estimate = JsonDocument.Parse(buffer.WrittenMemory);
        foreach (var member in estimate.RootElement.EnumerateObject())
        {
            if (member.NameEquals("warnings"u8))
            {
                var own = member.Value.EnumerateArray().Select(warning => warning.ToString());
                writer.Strings("warnings"u8, [.. cautions.Select(caution => caution.InWords()), .. own]);
            }
            else
            {
                member.WriteTo(writer);
            }
        }
    }

    /// <summary>People are drawn in an order that depends on their ages, so today's date is used only when ages matter.</summary>
    private static DateOnly DayOfAges(LinkageRequest request, AnalysisOptions options) =>
        request.Lists.SelectMany(list => list.Records).Max(record => record.EventDate)
        ?? (options.Table.GetVariables().Any(AgeBand.IsVariable)
            ? DateOnly.FromDateTime(DateTime.Today)
            : DateOnly.MaxValue);

    private sealed record LinkedFindings(LinkageSummary Linkage, OverlapFindings Findings);
}
