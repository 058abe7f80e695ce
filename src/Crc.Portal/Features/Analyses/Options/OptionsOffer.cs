using Crc.Analysis.Bayesian;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>The answers that the options form offers for these data.</summary>
/// <param name="Lists">As the form now pools and splits them; none while that is not possible.</param>
internal sealed record OptionsOffer(AnalysisSource Source, IReadOnlyList<string> Lists)
{
    public static IEnumerable<Choice> Selections =>
    [
        new("", "The recommended estimate", "Its interval allows for the choice of model and, in linked lists, for doubtful matches."),
        Choice.Of(SelectionMethod.Aic, "Least AIC", "Fits every model, and weighs fit against complexity."),
        Choice.Of(SelectionMethod.Aicc, "Least AICc", "AIC corrected for small tables. It favours simpler models."),
        Choice.Of(SelectionMethod.Sic, "Least SIC (BIC)", "Favours simpler models the more people there are."),
        Choice.Of(SelectionMethod.Dic, "Least DIC (Draper)", "A little less strict than SIC."),
        Choice.Of(SelectionMethod.Forward, "Forward selection", "Adds one interaction at a time while its test is significant."),
        Choice.Of(SelectionMethod.Backward, "Backward elimination", "Starts from all two-way interactions and removes the weakest."),
        Choice.Of(SelectionMethod.Sparse, "The sparse method", "For many lists, some of which share nobody."),
    ];

    public static IEnumerable<Choice> Heterogeneities =>
    [
        new("", "None"),
        Choice.Of(Heterogeneity.Chao, "Chao's lower bound"),
        Choice.Of(Heterogeneity.Poisson, "Poisson"),
        Choice.Of(Heterogeneity.Darroch, "Darroch"),
        Choice.Of(Heterogeneity.Gamma, "Gamma"),
    ];

    public static IEnumerable<Choice> BayesianMethods =>
    [
        new("", "None"),
        Choice.Of(BayesianMethod.Graphs, "Average over graphs", "Weighs every pattern of dependence between up to six lists."),
        Choice.Of(BayesianMethod.LatentClasses, "Latent classes", "Allows for unseen groups that are easier or harder to find."),
    ];

    public static IEnumerable<Choice> Periods =>
    [
        new("", "Do not split by date"), new("1", "1 month"), new("2", "2 months"), new("3", "3 months"), new("4", "4 months"),
        new("6", "6 months"), new("12", "1 year"), new("24", "2 years"),
    ];

    public static IEnumerable<Choice> Scales =>
        PrevalenceResult.Scales.Select(per => new Choice($"{per}", Format.Count(per))).Prepend(new("", "Whichever suits their size"));

    public bool IsLinked => Source is LinkedSource;

    /// <summary>Linked people have an age in years, which the analyst puts into bands; a table's bands are fixed.</summary>
    public bool HasAgesInYears => IsLinked && Source.Variables.Contains(AgeBand.Variable);

    public bool MaySplit => Source is LinkedSource { Histories.People: var people }
        && people.Any(person => person.Contacts.Any(contact => contact.Month is not null || contact.RecordType is not null));

    public bool SuitsPeriodModels => MaySplit || PeriodModels.Suit(Lists);

    public IEnumerable<Choice> Variables => Source.Variables.Select(variable => new Choice(variable, variable));

    public List<Choice> Subgroups =>
    [
        .. Source.Variables.Where(variable => !(HasAgesInYears && variable == AgeBand.Variable))
            .SelectMany(
                variable => Source.LevelsOf(variable).Take(CaptureTable.MaxStrata),
                (variable, level) => new Choice($"{variable}={level}", $"{variable}: {level}")),
    ];

    public IEnumerable<Choice> Splittable(ListPlan plan) =>
        (plan.Resolve(Source.Names) is { IsRefused: false } lists ? lists.Value.Select(list => list.Name) : Source.Names)
            .Select(name => new Choice(name, name));

    /// <summary>Each pair of lists and, for the chosen stratum variables, each variable alone and with each list.</summary>
    public List<Choice> Interactions(IEnumerable<string> strata)
    {
        static Choice Crossed(string first, string second) =>
            new($"{FormulaWriter.Quote(first)}*{FormulaWriter.Quote(second)}", $"{first} and {second}");

        var pairs = Lists.Count > 2 ? Bits.Pairs(Lists.Count) : [];
        return
        [
            .. pairs.Select(pair => Crossed(Lists[Bits.First(pair)], Lists[Bits.Last(pair)])),
            .. strata.Intersect(Source.Variables).SelectMany(variable => Lists.Select(list => Crossed(list, variable))
                .Prepend(new(FormulaWriter.Quote(variable), $"Sizes differ by {variable}"))),
        ];
    }
}
