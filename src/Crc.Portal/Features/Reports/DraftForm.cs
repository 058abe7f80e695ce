using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Disclosure;
using Crc.Data.Analyses;
using Crc.Data.Reports;
using Crc.Portal.Features.Shared;
using Crc.Portal.Forms;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Reports;

internal sealed class DraftForm : IValidatableObject
{
    public static IEnumerable<Choice> Languages => Language.Offered.Select(language => new Choice(language.Code, language.Name));

    [Display(Name = "The report's language", Description = "Write your own text in it too, because that is not translated.")]
    [KeptUnlessSent]
    public string? ReportLanguage { get; set; }

    [Display(
        Name = "Finish the sentence “An estimated 2,500 people …”",
        Description = "In a few everyday words, such as “had tuberculosis” or “injected drugs”. The place and period are added.")]
    [StringLength(ReportText.MaxConditionLength, ErrorMessage = "The end of the sentence can have at most {1} characters.")]
    [KeptUnlessSent]
    public string? Condition { get; set; }

    [Display(
        Name = "Recommendation",
        Description = "What should a director do about it? Give two or three sentences, of up to 500 characters in all.")]
    [StringLength(ReportText.MaxRecommendationLength, ErrorMessage = "“{0}” can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    [KeptUnlessSent]
    public string? Recommendation { get; set; }

    [Display(
        Name = "Your own main points",
        Description = "Up to five sentences, one on each line. If you give fewer than three, the rest are written from the result.")]
    [DataType(DataType.MultilineText)]
    [KeptUnlessSent]
    public string? MainPoints { get; set; }

    [Display(Name = "Context", Description = "Why was the study done, and what was known before? A blank line starts a paragraph.")]
    [StringLength(20_000, ErrorMessage = "“{0}” can have at most {1} characters."), DataType(DataType.MultilineText)]
    public string? Context { get; set; }

    [Display(Name = "Discussion", Description = "Is the estimate plausible beside other evidence? What is still unknown?")]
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

    [Display(Name = "Hide counts from 0 to")]
    [Range(Protection.LowestThreshold, Protection.HighestThreshold, ErrorMessage = "The largest hidden count must be between {1} and {2}.")]
    [KeptUnlessSent]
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
        ReportLanguage = text.Language ?? Language.Current.Code,
        Condition = text.Condition,
        Recommendation = text.Recommendation,
        MainPoints = text.MainPoints is [] ? null : string.Join('\n', text.MainPoints),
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
        Language = Language.Find(ReportLanguage)?.Code,
        Condition = Condition?.Trim(),
        Recommendation = Recommendation?.Trim(),
        MainPoints = SplitMainPoints(),
        Context = Context,
        Discussion = Discussion,
        Assessments = CollectAssessments(),
        Threshold = Threshold,
        UnprotectedReason = IsUnprotected ? UnprotectedReason : null,
        Paper = Paper,
    };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var points = SplitMainPoints();
        if (points.Length > ReportText.MaxMainPoints || points.Any(point => point.Length > ReportText.MaxMainPointLength))
        {
            yield return new(
                T($"Give at most {ReportText.MaxMainPoints} main points, of up to {ReportText.MaxMainPointLength} characters each."),
                [nameof(MainPoints)]);
        }

        if (IsUnprotected && UnprotectedReason is null)
        {
            yield return new(T("Say why every count may be published, or leave them protected."), [nameof(UnprotectedReason)]);
        }
    }

    /// <summary>People type or paste a bullet before each point, and the report draws its own.</summary>
    private string[] SplitMainPoints() =>
    [
        .. (MainPoints ?? "").ReplaceLineEndings("\n").Split('\n', StringSplitOptions.TrimEntries)
            .Select(line => line is ['-' or '*' or '•' or '–', ' ' or '\t', .. var rest] ? rest.Trim() : line)
            .Where(line => line != ""),
    ];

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
