using System.ComponentModel.DataAnnotations;
using System.Globalization;
using Crc.Analysis.Estimation;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Studies;
using Crc.Portal.Reports.Results;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Analyses.Options;

internal sealed class OptionsForm : AnalysisForm, IValidatableObject
{
    [Display(Name = "How should the model be chosen?", Description = "A model says which lists tend to find the same people.")]
    public SelectionMethod? Selection { get; set; }

    public ListsForm Lists { get; set; } = new();

    [Display(Name = "Divide people by", Description = "Gives an estimate for each group, and allows for groups that are easier to find.")]
    public List<string> Strata { get; set; } = [];

    [Display(
        Name = "Fit each stratum separately",
        Description = "Otherwise one joint model covers them all, which copes better with small strata.")]
    public bool SeparateStrata { get; set; }

    [Display(Name = "Age bands start at", Description = "Ages in years, such as 25, 45, 65. Match your population table.")]
    [StringLength(400, ErrorMessage = "Give fewer age bands.")]
    public string? AgeBreaks { get; set; }

    /// <summary>Each is variable=level.</summary>
    [Display(Name = "Count only", Description = "A variable with nothing ticked leaves nobody out.")]
    public List<string> Subgroup { get; set; } = [];

    [Display(Name = "Count only these ages", Description = "A range, such as 15-44 or 65+.")]
    public string? SubgroupAges { get; set; }

    [Display(
        Name = "Tick the interactions of one model",
        Description = "Tick a pair if being on one list changes the chance of being on the other.")]
    public List<string> Interactions { get; set; } = [];

    [Display(
        Name = "Formulas, one to a line",
        Description = "A*B is both lists and their interaction; A:B is that term alone; a dot is all the lists, with no interaction; "
            + "same(A:B, C:D) gives two terms one parameter.")]
    [DataType(DataType.MultilineText)]
    public string? Formulas { get; set; }

    [Display(
        Name = "Fit the ready-made models for periods",
        Description = "B1 and C1 to C4, for the same kinds of record in successive periods. By default AICc chooses among them.")]
    public bool PeriodModels { get; set; }

    [Display(Name = "Terms that every model must have", Description = "For a link that the field expects, such as referrals: A:B.")]
    public string? Forced { get; set; }

    [Display(Name = "Heterogeneity term", Description = "Allows for people who are easier than others for every list to find.")]
    public Heterogeneity? Heterogeneity { get; set; }

    [Display(
        Name = "Impossible cells (structural zeros), one rule to a line",
        Description = "A & B: nobody can be on both. A & !B: nobody can be on A without B. A & sex=male: A takes no men.")]
    [DataType(DataType.MultilineText)]
    public string? StructuralZeros { get; set; }

    [Display(Name = "Leave the saturated model out of the weighted averages")]
    public bool AverageWithoutSaturated { get; set; }

    [Display(Name = "Leave badly fitting models out of the weighted averages")]
    public bool AverageWithoutPoorFits { get; set; }

    public UncertaintyForm Uncertainty { get; set; } = new();

    [Display(
        Name = "Show how the estimate moves if the assumptions are wrong",
        Description = "It also leaves out each list and merges each pair, which is slow with many lists.")]
    public bool Sensitivity { get; set; }

    [Display(Name = "Show rates per")]
    public int? RatePer { get; set; }

    [BindNever]
    [ValidateNever]
    public OptionsOffer Offer { get; set; } = null!;

    public static OptionsForm Of(EstimationOptions options, AnalysisSource source)
    {
        var byAge = options.Subgroup.ToLookup(restriction => source is LinkedSource && restriction.Variable == AgeBand.Variable);
        return new()
        {
            Selection = options.Selection,
            Lists = ListsForm.Of(options, source),
            Strata = [.. options.Strata],
            SeparateStrata = options.SeparateStrata,
            AgeBreaks = string.Join(", ", options.AgeBreaks),
            Subgroup = [.. byAge[false].SelectMany(restriction => restriction.Levels.Select(level => $"{restriction.Variable}={level}"))],
            SubgroupAges = byAge[true].FirstOrDefault()?.Levels[0],
            Formulas = string.Join('\n', options.Models),
            PeriodModels = options.PeriodModels,
            Forced = options.Forced,
            Heterogeneity = options.Heterogeneity,
            StructuralZeros = string.Join('\n', options.StructuralZeros),
            AverageWithoutSaturated = options.AverageWithoutSaturated,
            AverageWithoutPoorFits = options.AverageWithoutPoorFits,
            Uncertainty = UncertaintyForm.Of(options),
            Sensitivity = options.Sensitivity,
            ConfidencePercent = Math.Round(100 * options.Level, 6),
            RatePer = options.RatePer,
        };
    }

    public AnalysisRequest ToRequest(Study study)
    {
        var options = Uncertainty.AddTo(Lists.ToOptions(study));
        options = options with
        {
            Selection = Selection,
            Strata = [.. Strata.OfType<string>()],
            SeparateStrata = SeparateStrata,
            AgeBreaks = AgeBreaks is null ? options.AgeBreaks : [.. Ages().OfType<int>().Distinct().Order()],
            Subgroup = [.. Restrictions()],
            Models = Interactions.Count > 0 ? [string.Join(" + ", Interactions), .. Lines(Formulas)] : Lines(Formulas),
            PeriodModels = PeriodModels,
            Forced = Forced?.Trim(),
            Heterogeneity = Heterogeneity,
            StructuralZeros = Lines(StructuralZeros),
            AverageWithoutSaturated = AverageWithoutSaturated,
            AverageWithoutPoorFits = AverageWithoutPoorFits,
            Sensitivity = Sensitivity,
            Level = Level,
            RatePer = RatePer,
        };
        return new(NameOr(Describe(options)), options);
    }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (Ages().Any(age => age is not (>= 0 and <= AgeBand.Oldest)))
        {
            yield return new($"Age bands must start at whole ages up to {AgeBand.Oldest}, with commas between.", [nameof(AgeBreaks)]);
        }

        if (SubgroupAges is not null && AgeBand.Parse(SubgroupAges) is null)
        {
            yield return new("Write the ages to count as a range, such as 15-44 or 65+.", [nameof(SubgroupAges)]);
        }
    }

    private static string[] Lines(string? text) =>
        text?.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>A name for an analysis that was given none.</summary>
    private static string Describe(EstimationOptions options)
    {
        string?[] parts =
        [
            options switch
            {
                { Bayes: { } bayes } => bayes.AsEstimationMethod().Name(),
                { PeriodModels: true } => "Period models",
                { Models: [_, ..] } => options.Models.Count == 1 ? "Named model" : "Named models",
                { Selection: { } method } => method.IsCriterion() ? $"Least {method.Name()}" : $"By {method.Name()}",
                { Bootstrap: 0 } => "Estimate",
                _ => "Recommended estimate",
            },
            options.Bootstrap > 0 && !options.AskForRecommended() ? "bootstrapped" : null,
            options.Lists.Merges.Any(merge => merge.Sources.Count > 1) ? "lists pooled" : null,
            options.Lists.Dropped.Count > 0 ? $"without {Format.List(options.Lists.Dropped)}" : null,
            options.Strata.Count > 0 ? $"{(options.SeparateStrata ? "separately " : "")}by {Format.List(options.Strata)}" : null,
            options.Subgroup.Count > 0 ? "subgroup" : null,
            options.Heterogeneity is { } heterogeneity ? $"{heterogeneity} term" : null,
        ];
        return string.Join(", ", parts.OfType<string>());
    }

    private IEnumerable<int?> Ages() => (AgeBreaks ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
        .Select(text => int.TryParse(text, CultureInfo.InvariantCulture, out var age) ? age : (int?)null);

    private IEnumerable<Restriction> Restrictions() => Subgroup.OfType<string>()
        .Concat(SubgroupAges is null ? [] : [$"{AgeBand.Variable}={SubgroupAges.Trim()}"])
        .Select(choice => choice.Split('=', 2))
        .GroupBy(parts => parts[0], (variable, levels) => new Restriction(variable, [.. levels.Select(parts => parts[^1])]));
}
