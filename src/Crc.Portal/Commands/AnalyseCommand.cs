using System.CommandLine;
using Crc.Analysis;
using Crc.Analysis.Concurrency;
using Crc.Analysis.Estimation;
using Crc.Analysis.Inclusion;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Linkage.Quality;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Import.Lists;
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
    private readonly ListRegressionInput input;
    private readonly ReportOutput report;

    public AnalyseCommand()
        : base("analyse", T("Link lists, and estimate the population with the linkage's uncertainty."))
    {
        Add(json);
        lists = new LinkageInput(this);
        input = new ListRegressionInput(this, lists.Files);
        Add(agesOn);
        report = new ReportOutput(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var analysis = ProgressLine.Show(terminal, work => input.IsGiven(parsed) ? Regress(parsed, work) : Analyse(parsed, work));
        if (analysis.IsRefused)
        {
            return terminal.Refuse(analysis.Refusal);
        }

        var (linkage, findings) = analysis.Value;
        if (report.Write(parsed, findings, lists.Paths(parsed), linkage) is { } unwritten)
        {
            return terminal.Refuse(unwritten);
        }

        if (parsed.GetValue(json))
        {
            LinkCommand.NoteChecks(terminal, linkage);
            terminal.WriteJson(writer =>
            {
                writer.Object("linkage"u8, linkage, LinkCommand.WriteJson);
                ResultPresenter.For(findings).WriteJson(writer, linkage.Cautions);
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
        var options = input.Estimation.Read(parsed);
        var linked = options.Refusal ?? Link(parsed, options.Value.Table.Lists, options.Value.Table.GetVariables(), categories: [], work);
        if (linked.IsRefused)
        {
            return linked.Refusal;
        }

        var (people, summary) = linked.Value;
        if (input.Estimation.NameSmallestLists(parsed) is { } name)
        {
            var table = options.Value.Table;
            options = options.Value with { Table = table with { Lists = table.Lists.PoolSmallest(people.Histories, name) } };
        }

        var plan = AnalysisPlan.Create(people.Histories, options.Value, people.Draws);
        return plan.IsRefused
            ? AddCautions(plan.Refusal, summary)
            : new LinkedFindings(summary, new OverlapFindings(options.Value, Estimator.Run(plan.Value, work.Part(0.5, 1))));
    }

    private Outcome<LinkedFindings> Regress(ParseResult parsed, Workload work)
    {
        var read = input.Read(parsed);
        var categories = read.Refusal ?? SourcePeople.ListCategories(read.Value.Columns);
        var linked = categories.Refusal ?? Link(parsed, read.Value.Lists, read.Value.Columns.Covariates, categories.Value, work);
        if (linked.IsRefused)
        {
            return linked.Refusal;
        }

        var ((histories, draws, _), summary) = linked.Value;
        var request = read.Value with { Options = read.Value.Options.WithLinkage(histories, draws, read.Value.Lists, read.Value.Columns) };
        var people = SourcePeople.OnLists(histories, request.Lists, request.Columns);
        var findings = people.Refusal ?? request.Run(people.Value, work.Part(0.5, 1));
        return findings.IsRefused ? AddCautions(findings.Refusal, summary) : new LinkedFindings(summary, findings.Value);
    }

    /// <summary>Does the first half of the work.</summary>
    /// <param name="variables">What the analysis reads of each person.</param>
    /// <param name="categories">Those of them that the files are not read for anyway.</param>
    private Outcome<Linked> Link(ParseResult parsed, ListPlan plan, IEnumerable<string> variables, List<Category> categories, Workload work)
    {
        var linkage = lists.Link(parsed, work.Part(0, 0.5).Report, categories);
        if (linkage.IsRefused)
        {
            return linkage.Refusal;
        }

        var (linked, summary) = linkage.Value;
        var rules = new InclusionRules(parsed.GetValue(agesOn) ?? DayOfAges(linked.Request, variables));
        return new Linked(
            LinkedPeople.FromResult(linked, rules),
            summary with { Cautions = [.. summary.Cautions.Where(caution => !caution.IsAvoidedBy(plan))] });
    }

    /// <summary>A fault in the linkage is often why nothing can be estimated.</summary>
    private static WordedRefusal AddCautions(Refusal refusal, LinkageSummary summary) =>
        new(Sentences([refusal.InWords(), .. summary.Cautions.Select(caution => caution.InWords())]));

    /// <summary>People are drawn in an order that depends on their ages, so today's date is used only when ages matter.</summary>
    private static DateOnly DayOfAges(LinkageRequest request, IEnumerable<string> variables) =>
        request.Lists.SelectMany(list => list.Records).Max(record => record.EventDate)
        ?? (variables.Any(AgeBand.IsVariable) ? DateOnly.FromDateTime(DateTime.Today) : DateOnly.MaxValue);

    private sealed record Linked(LinkedPeople People, LinkageSummary Summary);

    private sealed record LinkedFindings(LinkageSummary Linkage, Findings Findings);
}
