using System.CommandLine;
using Crc.Analysis.SingleList;
using Crc.Data.Analyses;
using Crc.Data.Import.Tables;

namespace Crc.Portal.Commands;

internal sealed class SingleCommand : Command
{
    private readonly Argument<string> file =
        new("TABLE") { Description = T("Two columns: contacts, and the count of people with that many.") };
    private readonly Option<bool> json = new("--json") { Description = T("Print the result as JSON.") };
    private readonly Option<double?> level = EstimationInput.LevelOption();
    private readonly InputFiles files;

    public SingleCommand()
        : base("single", T("Estimate the population from the repeated contacts of one list."))
    {
        Add(file);
        Add(json);
        Add(level);
        files = new InputFiles(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var frequencies = files.ReadTable(parsed, parsed.GetRequiredValue(file), ContactTableReader.Read);
        var result = frequencies.Refusal ?? SingleListEstimator.Run(frequencies.Value, EstimationInput.Level(parsed.GetValue(level)));
        if (result.IsRefused)
        {
            return terminal.Refuse(result.Refusal);
        }

        terminal.Show(new ContactFindings(result.Value, new ContactSource.Table(), Population: null), asJson: parsed.GetValue(json));
        return Terminal.Success;
    }
}
