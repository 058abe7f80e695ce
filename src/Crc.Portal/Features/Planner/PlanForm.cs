using System.ComponentModel.DataAnnotations;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Planning;
using Crc.Analysis.Sampling;
using Crc.Data.Analyses;
using Crc.Portal.Features.Shared;
using Crc.Portal.Reports.Planning;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Planner;

internal sealed class PlanForm
{
    public static IEnumerable<Choice> Presets => IdentifierPreset.All.Select(preset => new Choice(preset.Key, preset.Name));

    [Display(Name = "How many people do you expect in all?", Description = "Those on the lists and those on none. A rough guess will do.")]
    [Required(ErrorMessage = "Guess how many people there are.")]
    public int? People { get; set; }

    [Display(
        Name = "What percentage of them will each list hold?",
        Description = "Two to five numbers, such as 30, 25, 20. Put first the two lists that are most likely to share people.")]
    [Required(ErrorMessage = "Guess each list's coverage, such as 30, 25, 20.")]
    [StringLength(100, ErrorMessage = "Give the coverage of at most five lists.")]
    public string? Coverage { get; set; }

    [Display(Name = "Odds ratio of the first two lists")]
    public double Dependence { get; set; } = 1;

    [Display(Name = "Odds ratio of every other pair")]
    public double OtherDependence { get; set; } = 1;

    [Display(Name = "What will the lists be matched on?")]
    [Required(ErrorMessage = "Choose what the lists will be matched on.")]
    public string Identifiers { get; set; } = IdentifierPreset.Initials.Key;

    [Display(Name = "Records with a clerical slip (%)", Description = "A wrong digit or letter, or day and month swapped. 10 is common.")]
    public double SlipPercent { get; set; } = 10;

    [Display(Name = "Studies to simulate (optional)", Description = "More give steadier figures, and take longer.")]
    public int? Studies { get; set; }

    [Display(Name = "Seed", Description = "The same seed gives the same forecast.")]
    public int Seed { get; set; } = RandomStream.DefaultSeed;

    [BindNever]
    [ValidateNever]
    public IReadOnlyList<AnalysisSummary> Earlier { get; set; } = [];

    public static PlanForm FromGuess(StudyGuess guess) => new()
    {
        People = guess.People,
        Coverage = Percentages.Write(guess.Coverage),
        Dependence = guess.Dependence,
        OtherDependence = guess.OtherDependence,
        Identifiers = guess.Identifiers,
        SlipPercent = Math.Round(100 * guess.Slips, 6),
        Studies = guess.Studies,
        Seed = guess.Seed,
    };

    public Outcome<PlanRequest> ToRequest()
    {
        var shares = Percentages.Parse(Coverage!);
        if (shares.IsRefused)
        {
            return shares.Refusal;
        }

        var guess = new StudyGuess(People!.Value, shares.Value)
        {
            Dependence = Dependence,
            OtherDependence = OtherDependence,
            Identifiers = Identifiers,
            Slips = SlipPercent / 100,
            Studies = Studies,
            Seed = Seed,
        };
        if (guess.Validate() is { } refusal)
        {
            return refusal;
        }

        var people = Format.People(guess.People);
        var lists = guess.Coverage.Count;
        return new PlanRequest(Plural(lists, $"Plan for {people} and {lists:N0} list", $"Plan for {people} and {lists:N0} lists"), guess);
    }
}
