using System.CommandLine;
using System.Globalization;
using Crc.Analysis;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Sampling;
using Crc.Analysis.Tables;
using Crc.Data.Import.Tables;
using Crc.Data.Import.Values;
using static Crc.Portal.Commands.OptionKinds;

namespace Crc.Portal.Commands;

/// <summary>Gives a command the options of estimation, and reads them.</summary>
internal sealed class EstimationInput
{
    private readonly Option<string[]> strata = Many("--strata", "a,b", T("The stratum columns to use. Others are pooled."));
    private readonly Option<string[]> only = Many("--only", "sex=F", T("Keep a subgroup. Separate several levels with commas."));
    private readonly Option<string[]> merges = Many("--merge", "Name=A+B", T("Pool lists into one."));
    private readonly Option<bool> poolSmallest = Flag("--pool-smallest", T("If there are too many lists, pool the smallest into one."));
    private readonly Option<string[]> drops = Many("--drop", "LIST", T("Leave a list out."));

    private readonly Option<string[]> averageWithout =
        Many("--average-without", "saturated|poor-fits", T("Leave these out of the averages."));

    private readonly Option<bool> sensitivity =
        Flag("--sensitivity", T("Also change the lists, and vary each assumption that cannot be tested."));

    private readonly Option<int?> seed = SeedOption();
    private readonly Option<string> population = One("--population", "N|FILE", T("The area's population, or a table of it by stratum."));
    private readonly Option<string> standard = One("--standard", "FILE", T("A standard population by age, in place of Europe's of 2013."));
    private readonly Option<int?> per = new("--per") { HelpName = "100|1000|100000", Description = T("The scale of rates in the text.") };
    private readonly Option<double?> level = LevelOption();
    private readonly MethodInput method;
    private readonly KnowledgeInput knowledge;
    private readonly InputFiles files;

    public EstimationInput(Command command, InputFiles files)
    {
        this.files = files;
        method = new MethodInput(command);
        knowledge = new KnowledgeInput(command);
        averageWithout.AcceptOnlyFromAmong("saturated", "poor-fits");
        Option[] options =
        [
            strata, only, merges, poolSmallest, drops, averageWithout, sensitivity, seed, population, standard, per, level,
        ];
        Array.ForEach(options, command.Add);
    }

    public static Option<double?> LevelOption() =>
        new("--level") { HelpName = "95", Description = T("The confidence level, as a percentage or a proportion.") };

    public static Option<int?> SeedOption() => Whole<int>("--seed", T("Repeats a random result exactly. The default is 1."));

    public static double Level(double? given) => Confidence.ToProportion(given ?? Confidence.DefaultLevel);

    /// <summary>The name for a list that pools the smallest; null if that was not asked for.</summary>
    public string? NameSmallestLists(ParseResult parsed)
    {
        // The name is a list's like any other, so it would reach the JSON.
        using var language = (parsed.GetValue<bool>("--json") ? Language.English : Language.Current).Use();
        return parsed.GetValue(poolSmallest) ? T("Smallest lists") : null;
    }

    public Outcome<AnalysisOptions> Read(ParseResult parsed)
    {
        var request = method.Read(parsed);
        var table = ReadTable(parsed);
        var rates = ReadRates(parsed);
        var known = knowledge.Read(parsed);
        var leftOut = parsed.GetValue(averageWithout) ?? [];
        return request.Refusal ?? table.Refusal ?? rates.Refusal ?? known.Refusal ?? request.Value.ApplyTo(new()
        {
            Table = table.Value,
            Knowledge = known.Value,
            Rates = rates.Value,
            Averaging = new(WithoutSaturated: leftOut.Contains("saturated"), WithoutPoorFits: leftOut.Contains("poor-fits")),
            Sensitivity = parsed.GetValue(sensitivity),
            Level = Level(parsed.GetValue(level)),
            Seed = parsed.GetValue(seed) ?? RandomStream.DefaultSeed,
        });
    }

    private static string[] Split(string text, char separator) =>
        text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static Outcome<List<Assignment>> ReadAssignments(ParseResult parsed, Option<string[]> option, char separator)
    {
        var assignments = new List<Assignment>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            if (Split(text, '=') is not [var name, var values] || Split(values, separator) is [])
            {
                return new WordedRefusal(T($"{option.Name} cannot read '{text}'. Write it as {option.Name} {option.HelpName}."));
            }

            assignments.Add(new(name, Split(values, separator)));
        }

        return assignments;
    }

    private Outcome<TableOptions> ReadTable(ParseResult parsed)
    {
        var pooled = ReadAssignments(parsed, merges, '+');
        var subgroup = ReadAssignments(parsed, only, ',');
        return (pooled.Refusal ?? subgroup.Refusal) is { } refusal ? refusal : new TableOptions
        {
            Lists = new(pooled.Value.ConvertAll(merge => new ListMerge(merge.Name, merge.Values)), parsed.GetValue(drops) ?? []),
            Subgroup = subgroup.Value.ConvertAll(restriction => new Restriction(restriction.Name, restriction.Values)),
            Strata = [.. (parsed.GetValue(strata) ?? []).SelectMany(names => Split(names, ','))],
        };
    }

    private Outcome<RateOptions> ReadRates(ParseResult parsed)
    {
        var residents = ReadPopulation(parsed, population);
        var standardPeople = ReadPopulation(parsed, standard);
        return (residents?.Refusal ?? standardPeople?.Refusal) is { } refusal
            ? refusal
            : new RateOptions { Population = residents?.Value, Standard = standardPeople?.Value, Per = parsed.GetValue(per) };
    }

    private Outcome<PopulationTable>? ReadPopulation(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        var text when (WholeNumbers.ParseTyped(text) ?? WholeNumbers.Number(text)) is { } total => PopulationTable.FromTotal(total),
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var total) =>
            PopulationTable.FromTotal(total),
        [>= '0' and <= '9', ..] text when !Path.Exists(text) =>
            new WordedRefusal(T($"{option.Name} cannot read '{text}'. Give a number in full, such as 850000, or the path of a table.")),
        var path => files.ReadTable(parsed, path, PopulationTableReader.Read),
    };

    private sealed record Assignment(string Name, string[] Values);
}
