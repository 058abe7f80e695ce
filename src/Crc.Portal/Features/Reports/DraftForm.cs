using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Disclosure;
using Crc.Data.Analyses;
using Crc.Data.Reports;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Reports;

internal sealed class DraftForm : IValidatableObject
{
    [Display(Name = "Context", Description = "Why was the study done, and what was known before? A blank line starts a paragraph.")]
    [StringLength(20_000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? Context { get; set; }

    [Display(Name = "Discussion", Description = "Is the estimate plausible beside other evidence? What should planners do with it?")]
    [StringLength(20_000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? Discussion { get; set; }

    [Display(Name = "Did the population stay the same?", Description = "Think of people moving, dying, starting or stopping.")]
    [StringLength(4000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? ClosedPopulation { get; set; }

    [Display(Name = "Were the records matched correctly?", Description = "Think of false names, slips, and what the checks found.")]
    [StringLength(4000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? CorrectMatching { get; set; }

    [Display(Name = "Could everyone have been listed?", Description = "Think of groups that these agencies seldom or never see.")]
    [StringLength(4000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? EqualCatchability { get; set; }

    [Display(Name = "Which lists depend on each other?", Description = "Think of referrals, and whether the model has a term for them.")]
    [StringLength(4000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? Independence { get; set; }

    [Display(Name = "Hide counts from 1 to")]
    [Range(Protection.LowestThreshold, Protection.HighestThreshold, ErrorMessage = "The largest hidden count must be between {1} and {2}.")]
    public int Threshold { get; set; }

    [Display(Name = "Publish every count, unprotected", Description = "Only if they can harm nobody, as when they are public.")]
    public bool IsUnprotected { get; set; }

    [Display(Name = "Reason for publishing unprotected", Description = "It goes into the audit trail.")]
    [StringLength(1000, ErrorMessage = "“{0}” can have at most {1} characters.")]
    public string? UnprotectedReason { get; set; }

    [Display(Name = "Paper")]
    [EnumDataType(typeof(PaperSize))]
    public PaperSize Paper { get; set; }

    [BindNever]
    [ValidateNever]
    public AnalysisStatus Analyses { get; set; } = null!;

    public static DraftForm FromText(ReportText text) => new()
    {
        Context = text.Context,
        Discussion = text.Discussion,
        ClosedPopulation = text.Assessments.GetValueOrDefault(Assumption.ClosedPopulation),
        CorrectMatching = text.Assessments.GetValueOrDefault(Assumption.CorrectMatching),
        EqualCatchability = text.Assessments.GetValueOrDefault(Assumption.EqualCatchability),
        Independence = text.Assessments.GetValueOrDefault(Assumption.Independence),
        Threshold = text.Threshold,
        IsUnprotected = text.UnprotectedReason is not null,
        UnprotectedReason = text.UnprotectedReason,
        Paper = text.Paper,
    };

    public ReportText ToText() => new()
    {
        Context = Context,
        Discussion = Discussion,
        Assessments = CollectAssessments(),
        Threshold = Threshold,
        UnprotectedReason = IsUnprotected ? UnprotectedReason : null,
        Paper = Paper,
    };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => IsUnprotected && UnprotectedReason is null
        ? [new(T("Say why every count may be published, or leave them protected."), [nameof(UnprotectedReason)])]
        : [];

    private Dictionary<Assumption, string> CollectAssessments()
    {
        var answers = new Dictionary<Assumption, string?>
        {
            [Assumption.ClosedPopulation] = ClosedPopulation,
            [Assumption.CorrectMatching] = CorrectMatching,
            [Assumption.EqualCatchability] = EqualCatchability,
            [Assumption.Independence] = Independence,
        };
        return answers.Where(answer => answer.Value is not null).ToDictionary(answer => answer.Key, answer => answer.Value!);
    }
}
