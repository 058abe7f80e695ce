using System.CommandLine;
using Crc.Analysis;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using static Crc.Portal.Commands.OptionKinds;

namespace Crc.Portal.Commands;

/// <summary>Gives a command the options that choose the method of estimation, and reads them.</summary>
internal sealed class MethodInput
{
    private readonly Option<string[]> models = Many("--model", "FORMULA", T("Fit this model, such as \"A*B + C\". Repeat it for more."));
    private readonly Option<bool> periodModels = Flag("--period-models", T("Fit B1 and C1 to C4 to lists named like D1, T1, D2, T2."));

    private readonly Option<string> select = One(
        "--select", "aic|aicc|bic|draper|forward|backward|sparse", T("How to choose the model. sic means bic, and dic means draper."));

    private readonly Option<string> force = One("--force", "FORMULA", T("Terms that every model must have."));

    private readonly Option<string> heterogeneity =
        One("--heterogeneity", "chao|poisson|darroch|gamma", T("Allow for unequal catchability."));

    private readonly Option<string[]> zeros = Many("--structural-zero", "RULE", T("Cells that nobody can be in, such as 'A & !B'."));
    private readonly Option<bool> separate = Flag("--separate", T("Fit each stratum by itself, in place of one joint model."));
    private readonly Option<string> bayes = One("--bayes", "graphs|latent-classes", T("Give a Bayesian estimate."));
    private readonly Option<int?> bootstrap = Whole<int>("--bootstrap", T("Replicates that repeat the choice of model. 0 turns them off."));

    private readonly Option<bool> fullBootstrap =
        Flag("--full-bootstrap", T("Choose a model by BIC, and bootstrap that choice and the linkage. It needs no number of replicates."));

    private readonly Option<int?> sweeps = Whole<int>("--sweeps", T("Sweeps of the latent-class sampler, in all its chains together."));
    private readonly Option<long?> bound = Whole<long>("--upper-bound", T("For graphs: the upper bound of the prior on the total."));
    private readonly Option<bool> compare = Flag("--compare", T("Also run every other method, and set them side by side."));

    public MethodInput(Command command)
    {
        bayes.AcceptOnlyFromAmong("graphs", "latent-classes");
        Option[] options =
        [
            models, periodModels, select, force, heterogeneity, zeros, separate, bayes, bootstrap, fullBootstrap, sweeps, bound, compare,
        ];
        Array.ForEach(options, command.Add);
    }

    public Outcome<MethodRequest> Read(ParseResult parsed)
    {
        var selection = SelectionKeys.Parse(parsed.GetValue(select));
        var term = Parse<Heterogeneity>(parsed.GetValue(heterogeneity));
        if ((CheckKnown(parsed, select, selection) ?? CheckKnown(parsed, heterogeneity, term)) is { } refusal)
        {
            return refusal;
        }

        return new MethodRequest
        {
            Selection = selection,
            Formulas = parsed.GetValue(models) ?? [],
            PeriodModels = parsed.GetValue(periodModels),
            Assumptions = new()
            {
                Forced = parsed.GetValue(force),
                Heterogeneity = term,
                StructuralZeros = parsed.GetValue(zeros) ?? [],
                SeparateStrata = parsed.GetValue(separate),
            },
            Replicates = parsed.GetValue(bootstrap),
            FullBootstrap = parsed.GetValue(fullBootstrap),
            Bayes = Parse<BayesianChoice>(parsed.GetValue(bayes)?.Replace("-", "", StringComparison.Ordinal)),
            Sweeps = parsed.GetValue(sweeps),
            MaxTotal = parsed.GetValue(bound),
            CompareMethods = parsed.GetValue(compare),
        };
    }

    private static TEnum? Parse<TEnum>(string? name)
        where TEnum : struct, Enum =>
        name is not null && Enum.GetNames<TEnum>().Find(name) is { } index ? Enum.GetValues<TEnum>()[index] : null;

    private static WordedRefusal? CheckKnown(ParseResult parsed, Option<string> option, Enum? meaning) =>
        parsed.GetValue(option) is { } name && meaning is null
            ? new(T($"{option.Name} does not know '{name}'. Choose one of {option.HelpName}."))
            : null;
}
