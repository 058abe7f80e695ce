using System.CommandLine;
using System.Globalization;
using Crc.Analysis;
using Crc.Analysis.Bayesian;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Sampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Data.Import.Tables;

namespace Crc.Portal.Commands;

/// <summary>Gives a command the options of estimation, and reads them.</summary>
internal sealed class EstimationInput
{
    private readonly Option<string[]> models = Many("--model", "FORMULA", "Fit this model, such as \"A*B + C\". Repeat it for more.");
    private readonly Option<bool> periodModels = Flag("--period-models", "Fit B1 and C1 to C4 to lists named like D1, T1, D2, T2.");
    private readonly Option<string> select = One("--select", Names<SelectionMethod>(), "How to choose the model.");
    private readonly Option<string> force = One("--force", "FORMULA", "Terms that every model must have.");
    private readonly Option<string> heterogeneity = One("--heterogeneity", Names<Heterogeneity>(), "Allow for unequal catchability.");
    private readonly Option<string[]> zeros = Many("--structural-zero", "RULE", "Cells that nobody can be in, such as 'A & !B'.");
    private readonly Option<string[]> strata = Many("--strata", "a,b", "The stratum columns to use. Others are pooled.");
    private readonly Option<bool> separate = Flag("--separate", "Fit each stratum by itself, in place of one joint model.");
    private readonly Option<string[]> only = Many("--only", "sex=F", "Keep a subgroup. Separate several levels with commas.");
    private readonly Option<string[]> merges = Many("--merge", "Name=A+B", "Pool lists into one.");
    private readonly Option<string[]> drops = Many("--drop", "LIST", "Leave a list out.");
    private readonly Option<string[]> averageWithout = Many("--average-without", "saturated|poor-fits", "Leave these out of the averages.");
    private readonly Option<bool> sensitivity = Flag("--sensitivity", "Also change the lists, and bend each untestable assumption.");
    private readonly Option<string> bayes = One("--bayes", "graphs|latent-classes", "Give a Bayesian estimate.");
    private readonly Option<int?> bootstrap = Whole<int>("--bootstrap", "Replicates that repeat the choice of model. 0 turns them off.");
    private readonly Option<int?> sweeps = Whole<int>("--sweeps", "Of the latent-class sampler, in all its chains together.");
    private readonly Option<long?> bound = Whole<long>("--upper-bound", "The largest total that the average over graphs allows.");
    private readonly Option<int?> seed = SeedOption();
    private readonly Option<bool> compare = Flag("--compare", "Also run every other method, and set them side by side.");
    private readonly Option<string> population = One("--population", "N|FILE", "The area's population, or a table of it by stratum.");
    private readonly Option<string> standard = One("--standard", "FILE", "A standard population by age, in place of Europe's of 2013.");
    private readonly Option<int?> per = new("--per") { HelpName = "100|1000|100000", Description = "The scale of the rates in the text." };
    private readonly Option<double?> level = LevelOption();
    private readonly InputFiles files;

    public EstimationInput(Command command, InputFiles files)
    {
        this.files = files;
        averageWithout.AcceptOnlyFromAmong("saturated", "poor-fits");
        bayes.AcceptOnlyFromAmong("graphs", "latent-classes");
        Option[] options =
        [
            models, periodModels, select, force, heterogeneity, zeros, strata, separate, only, merges, drops, averageWithout, sensitivity,
            bayes, bootstrap, sweeps, bound, seed, compare, population, standard, per, level,
        ];
        Array.ForEach(options, command.Add);
    }

    public static Option<double?> LevelOption() =>
        new("--level") { HelpName = "95", Description = "The confidence level, as a percentage or a proportion." };

    public static Option<int?> SeedOption() => Whole<int>("--seed", "Repeats a random result exactly. The default is 1.");

    public static double Level(double? given) => given > 1 ? given.Value / 100 : given ?? Confidence.DefaultLevel;

    public Outcome<EstimationOptions> Read(ParseResult parsed)
    {
        string[] All(Option<string[]> option) => parsed.GetValue(option) ?? [];

        var (pooled, subgroup) = (Assignments(merges, All(merges), '+'), Assignments(only, All(only), ','));
        var (people, standardPeople) = (Population(parsed, population), Population(parsed, standard));
        var refusal = Unknown<SelectionMethod>(parsed, select) ?? Unknown<Heterogeneity>(parsed, heterogeneity)
            ?? pooled.Refusal ?? subgroup.Refusal ?? people?.Refusal ?? standardPeople?.Refusal;
        return refusal is not null ? refusal : new EstimationOptions
        {
            Lists = new(pooled.Value.ConvertAll(merge => new ListMerge(merge.Name, merge.Values)), All(drops)),
            Subgroup = subgroup.Value.ConvertAll(restriction => new Restriction(restriction.Name, restriction.Values)),
            Strata = [.. All(strata).SelectMany(names => Split(names, ','))],
            SeparateStrata = parsed.GetValue(separate),
            Models = All(models),
            PeriodModels = parsed.GetValue(periodModels),
            Selection = Named<SelectionMethod>(parsed.GetValue(select)),
            Forced = parsed.GetValue(force),
            Heterogeneity = Named<Heterogeneity>(parsed.GetValue(heterogeneity)),
            StructuralZeros = All(zeros),
            AverageWithoutSaturated = All(averageWithout).Contains("saturated"),
            AverageWithoutPoorFits = All(averageWithout).Contains("poor-fits"),
            Sensitivity = parsed.GetValue(sensitivity),
            Bayes = Named<BayesianMethod>(parsed.GetValue(bayes)?.Replace("-", "", StringComparison.Ordinal)),
            Bootstrap = parsed.GetValue(bootstrap),
            Sweeps = parsed.GetValue(sweeps),
            MostPeople = parsed.GetValue(bound),
            Seed = parsed.GetValue(seed) ?? RandomStream.DefaultSeed,
            CompareMethods = parsed.GetValue(compare),
            Level = Level(parsed.GetValue(level)),
            Population = people?.Value,
            RatePer = parsed.GetValue(per),
            StandardPopulation = standardPeople?.Value,
        };
    }

    private static Option<bool> Flag(string name, string help) => new(name) { Description = help };

    private static Option<string> One(string name, string shape, string help) => new(name) { HelpName = shape, Description = help };

    private static Option<string[]> Many(string name, string shape, string help) => new(name) { HelpName = shape, Description = help };

    private static Option<T?> Whole<T>(string name, string help)
        where T : struct => new(name) { HelpName = "N", Description = help };

    private static string Names<T>()
        where T : struct, Enum => string.Join('|', Enum.GetNames<T>()).ToLowerInvariant();

    private static T? Named<T>(string? name)
        where T : struct, Enum => name is not null && Enum.GetNames<T>().Find(name) is { } index ? Enum.GetValues<T>()[index] : null;

    private static Refusal? Unknown<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum => parsed.GetValue(option) is { } name && Named<T>(name) is null
        ? new($"{option.Name} does not know '{name}'. Choose one of {option.HelpName}.")
        : null;

    private static string[] Split(string text, char separator) =>
        text.Split(separator, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static Outcome<List<Assignment>> Assignments(Option option, string[] given, char separator)
    {
        var assignments = new List<Assignment>();
        foreach (var text in given)
        {
            if (Split(text, '=') is not [var name, var values] || Split(values, separator) is [])
            {
                return new Refusal($"{option.Name} cannot read '{text}'. Write it as {option.Name} {option.HelpName}.");
            }

            assignments.Add(new(name, Split(values, separator)));
        }

        return assignments;
    }

    private Outcome<PopulationTable>? Population(ParseResult parsed, Option<string> option) => parsed.GetValue(option) switch
    {
        null => null,
        var text when double.TryParse(text, CultureInfo.InvariantCulture, out var total) => PopulationTable.OfTotal(total),
        var path => files.ReadTable(parsed, path, PopulationTableReader.Read),
    };

    private sealed record Assignment(string Name, string[] Values);
}
