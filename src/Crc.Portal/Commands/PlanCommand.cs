using System.CommandLine;
using System.Text.Json;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Planning;
using Crc.Portal.Reports.Export;
using Crc.Portal.Reports.Planning;

namespace Crc.Portal.Commands;

internal sealed class PlanCommand : Command
{
    private readonly Option<int> people = new("--people")
    {
        HelpName = "N",
        Description = T("A guess at the population."),
        Required = true,
    };

    private readonly Option<string> coverage = new("--coverage")
    {
        HelpName = "30,25,20",
        Description = T("The percentage of the population that each list will hold."),
        Required = true,
    };

    private readonly Option<string> identifiers = new("--identifiers")
    {
        HelpName = string.Join('|', IdentifierPreset.All.Select(preset => preset.Key)),
        Description = T("What the lists will be matched on. The default is initials."),
    };

    private readonly Option<double?> dependence =
        CreateNumberOption("--dependence", T("RATIO"), T("The odds ratio of the first two lists. The default is 1."));

    private readonly Option<double?> otherDependence =
        CreateNumberOption("--other-dependence", T("RATIO"), T("The odds ratio of every other pair. The default is 1."));

    private readonly Option<double?> slips =
        CreateNumberOption("--slips", T("PERCENT"), T("The share of records with a clerical slip. The default is 10."));

    private readonly Option<int?> studies = new("--studies")
    {
        HelpName = "N",
        Description = T("How many studies to simulate for each scenario."),
    };

    private readonly Option<int?> seed = EstimationInput.SeedOption();
    private readonly Option<bool> json = new("--json") { Description = T("Print the forecast as JSON.") };

    public PlanCommand()
        : base("plan", T("Simulate a study before its data are collected."))
    {
        Array.ForEach<Option>([people, coverage, dependence, otherDependence, identifiers, slips, studies, seed, json], Add);
        SetAction(Run);
    }

    private static Option<double?> CreateNumberOption(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    private static void Write(Utf8JsonWriter writer, Prospect prospect)
    {
        var performance = prospect.Performance;
        writer.WriteString("scenario"u8, JsonMembers.Key(prospect.Scenario));
        writer.Number("studies"u8, performance.Studies);
        writer.Number("noEstimate"u8, performance.NoEstimate);
        writer.Number("coverage"u8, performance.Coverage);
        writer.Number("bias"u8, performance.Bias());
        writer.Number("width"u8, performance.Width);
        writer.Number("unluckyWidth"u8, performance.UnluckyWidth);
    }

    private int Run(ParseResult parsed)
    {
        var terminal = new Terminal(parsed);
        var guess = Read(parsed);
        var forecast = guess.Refusal ?? ProgressLine.Show(terminal, work => Planner.Run(guess.Value, work));
        if (forecast.IsRefused)
        {
            return terminal.Refuse(forecast.Refusal);
        }

        if (parsed.GetValue(json))
        {
            terminal.WriteJson(writer =>
            {
                writer.Number("seed"u8, guess.Value.Seed);
                writer.Objects("scenarios"u8, forecast.Value.Prospects, Write);
            });
        }
        else
        {
            ResultText.Write(terminal.Output, ForecastBlocks.Create(forecast.Value));
        }

        return Terminal.Success;
    }

    private Outcome<StudyGuess> Read(ParseResult parsed)
    {
        var shares = Percentages.Parse(parsed.GetRequiredValue(coverage));
        if (shares.IsRefused)
        {
            return shares.Refusal;
        }

        var defaults = new StudyGuess(parsed.GetValue(people), shares.Value);
        return defaults with
        {
            Dependence = parsed.GetValue(dependence) ?? defaults.Dependence,
            OtherDependence = parsed.GetValue(otherDependence) ?? defaults.OtherDependence,
            Identifiers = parsed.GetValue(identifiers) ?? defaults.Identifiers,
            Slips = parsed.GetValue(slips) / 100 ?? defaults.Slips,
            Studies = parsed.GetValue(studies),
            Seed = parsed.GetValue(seed) ?? defaults.Seed,
        };
    }
}
