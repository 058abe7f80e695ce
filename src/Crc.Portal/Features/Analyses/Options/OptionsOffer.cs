using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>The answers that the options form offers for these data.</summary>
/// <param name="Lists">As the form now pools and splits them; none while that is not possible.</param>
internal sealed record OptionsOffer(AnalysisSource Source, IReadOnlyList<string> Lists, bool HasPopulation)
{
    /// <summary>The value of the choice of model that asks for the full bootstrap.</summary>
    public const string FullBootstrap = "full-bootstrap";

    private static readonly int[] PeriodLengths = [1, 2, 3, 4, 6, 12, 24];

    public static IEnumerable<Choice> Selections =>
    [
        new(
            "",
            T("The recommended estimate"),
            T("Chooses no model, but weighs every kind of dependence. In linked lists it also allows for doubtful matches.")),
        new(FullBootstrap, T("The full bootstrap"), T("Chooses by BIC, and repeats that choice and the linkage in every replicate.")),
        Offer(SelectionMethod.Aic, T("Least AIC"), T("Fits every model, and weighs goodness of fit against complexity.")),
        Offer(SelectionMethod.Aicc, T("Least AICc"), T("AIC corrected for small tables. It favours simpler models.")),
        Offer(SelectionMethod.Bic, T("Least BIC"), T("The more people there are, the more it favours simpler models.")),
        Offer(SelectionMethod.Draper, T("Draper's criterion"), T("A little less strict than BIC.")),
        Offer(SelectionMethod.Forward, T("Forward selection"), T("Adds one interaction at a time while its test is significant.")),
        Offer(SelectionMethod.Backward, T("Backward elimination"), T("Starts from all two-way interactions and removes the weakest.")),
        Offer(SelectionMethod.Sparse, T("The sparse method"), T("For many lists, some of which share nobody.")),
    ];

    public static IEnumerable<Choice> Heterogeneities =>
    [
        new("", T("None")),
        Choice.FromEnum(Heterogeneity.Chao, T("Chao's lower bound")),
        .. new[] { Heterogeneity.Poisson, Heterogeneity.Darroch, Heterogeneity.Gamma }.Select(term => Choice.FromEnum(term, term.Name())),
    ];

    public static IEnumerable<Choice> BayesianMethods =>
    [
        new("", T("None")),
        Choice.FromEnum(BayesianChoice.Graphs, T("Average over graphs"), T("Weighs every pattern of dependence between up to six lists.")),
        Choice.FromEnum(BayesianChoice.LatentClasses, T("Latent classes"), T("Allows for unseen groups that are harder to find.")),
    ];

    public static IEnumerable<Choice> Periods =>
        PeriodLengths.Select(months => new Choice($"{months}", NamePeriod(months))).Prepend(new("", T("Do not split by date")));

    public static IEnumerable<Choice> Scales =>
        PrevalenceResult.Scales.Select(per => new Choice($"{per}", Format.Count(per))).Prepend(new("", T("Whichever suits their size")));

    /// <summary>Two lists without strata leave no model to choose or name. While the lists cannot be told, everything is offered.</summary>
    public bool HasRivalModels => Lists.Count != 2 || Source.Variables.Count > 0;

    public bool IsLinked => Source is LinkedSource;

    /// <summary>Linked people have an age in years, which the analyst puts into bands; a table's bands are fixed.</summary>
    public bool HasAgesInYears => IsLinked && Source.Variables.Contains(AgeBand.Variable);

    public bool MaySplit => Source is LinkedSource { Histories.People: var people }
        && people.Any(person => person.Contacts.Any(contact => contact.Month is not null || contact.RecordType is not null));

    public bool SuitsPeriodModels => MaySplit || PeriodModels.Suit(Lists);

    public IEnumerable<Choice> Variables => Source.Variables.Select(variable => new Choice(variable, NameVariable(variable)));

    public List<Choice> Pairs =>
    [
        .. Bits.Pairs(Lists.Count)
            .Select(pair => new[] { Lists[Bits.First(pair)], Lists[Bits.Last(pair)] })
            .Select(names => new Choice(KnowledgeForm.ToValue(names[0], names[1]), Format.List(names))),
    ];

    public List<Choice> Subgroups =>
    [
        .. Source.Variables.Where(variable => !(HasAgesInYears && variable == AgeBand.Variable))
            .SelectMany(
                variable => Source.LevelsOf(variable).Take(CaptureTable.MaxStrata),
                (variable, level) => new Choice($"{variable}={level}", T($"{NameVariable(variable)}: {NameLevel(level)}"))),
    ];

    public IEnumerable<Choice> Splittable(ListPlan plan) =>
        (plan.Resolve(Source.Names) is { IsRefused: false } lists ? lists.Value.Select(list => list.Name) : Source.Names)
            .Select(name => new Choice(name, name));

    /// <summary>Each pair of lists and, for the chosen stratum variables, each variable alone and with each list.</summary>
    public List<Choice> Interactions(IEnumerable<string> strata)
    {
        static Choice Crossed(string first, string second) =>
            new($"{FormulaWriter.Quote(first)}*{FormulaWriter.Quote(second)}", Format.List([first, second]));

        var pairs = Lists.Count > 2 ? Bits.Pairs(Lists.Count) : [];
        return
        [
            .. pairs.Select(pair => Crossed(Lists[Bits.First(pair)], Lists[Bits.Last(pair)])),
            .. strata.Intersect(Source.Variables).SelectMany(variable => Lists.Select(list => Crossed(list, variable))
                .Prepend(new(FormulaWriter.Quote(variable), T($"Sizes differ by {variable}")))),
        ];
    }

    private static Choice Offer(SelectionMethod method, string label, string hint) => new(method.ToFormValue(), label, hint);

    private static string NamePeriod(int months) => months % 12 == 0
        ? Plural(months / 12, $"{months / 12} year", $"{months / 12} years")
        : Plural(months, $"{months} month", $"{months} months");
}
