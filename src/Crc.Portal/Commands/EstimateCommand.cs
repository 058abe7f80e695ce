using System.CommandLine;
using Crc.Analysis.Estimation;
using Crc.Data.Analyses;
using Crc.Data.Import.Tables;

namespace Crc.Portal.Commands;

internal sealed class EstimateCommand : Command
{
    private readonly Argument<string> file =
        new("TABLE") { Description = T("A 0/1 column for each list, any stratum columns, and a count.") };
    private readonly Option<bool> json = new("--json") { Description = T("Print the result, with every model, as JSON.") };
    private readonly Option<string[]> lists =
        OptionKinds.Many("--lists", "A,B,C", T("The columns that are lists, if other columns also hold 0 and 1."));
    private readonly InputFiles files;
    private readonly EstimationInput input;
    private readonly PdfOutput pdf;

    public EstimateCommand()
        : base("estimate", T("Estimate the population from a capture table."))
    {
        Add(file);
        Add(json);
        Add(lists);
        files = new InputFiles(this);
        input = new EstimationInput(this, files);
        pdf = new PdfOutput(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var options = input.Read(parsed);
        if (options.IsRefused)
        {
            return terminal.Refuse(options.Refusal);
        }

        var named = new NamedColumns(NamedColumns.Split(parsed.GetValue(lists) ?? []), options.Value.Table.GetVariables())
        {
            SmallestLists = input.NameSmallestLists(parsed),
        };
        var table = files.ReadTable(
            parsed,
            parsed.GetRequiredValue(file),
            (content, choices) => CaptureTableReader.Read(content, choices, named));
        var result = table.Refusal ?? ProgressLine.Show(terminal, work => Estimator.Run(table.Value, options.Value, work));
        if (result.IsRefused)
        {
            return terminal.Refuse(result.Refusal);
        }

        var findings = new OverlapFindings(options.Value, result.Value);
        if (pdf.Write(parsed, findings, [parsed.GetRequiredValue(file)]) is { } unwritten)
        {
            return terminal.Refuse(unwritten);
        }

        terminal.Show(findings, asJson: parsed.GetValue(json));
        return Terminal.Success;
    }
}
