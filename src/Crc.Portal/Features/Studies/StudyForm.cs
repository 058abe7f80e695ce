using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Identifiers;
using Crc.Data.Studies;

namespace Crc.Portal.Features.Studies;

internal class StudyForm : IValidatableObject
{
    [Display(Name = "Title")]
    [Required(ErrorMessage = "Give the study a title.")]
    [StringLength(200, ErrorMessage = "{0} can have at most {1} characters.")]
    public string Title { get; set; } = "";

    [Display(Name = "Case definition", Description = "Who counts as a case? Every agency must apply the same definition.")]
    [Required(ErrorMessage = "Say who counts as a case.")]
    [StringLength(4000, ErrorMessage = "{0} can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    public string CaseDefinition { get; set; } = "";

    [Display(Name = "Area", Description = "The town, district or region that all the lists cover.")]
    [Required(ErrorMessage = "Name the area.")]
    [StringLength(200, ErrorMessage = "{0} can have at most {1} characters.")]
    public string Area { get; set; } = "";

    [Display(Name = "First day of the period")]
    public DateOnly? PeriodStart { get; set; }

    [Display(Name = "Last day of the period")]
    public DateOnly? PeriodEnd { get; set; }

    [Display(Name = "Youngest age (optional)")]
    [Range(0, 120, ErrorMessage = "{0} must be between {1} and {2}.")]
    public int? MinimumAge { get; set; }

    [Display(Name = "Oldest age (optional)")]
    [Range(0, 120, ErrorMessage = "{0} must be between {1} and {2}.")]
    public int? MaximumAge { get; set; }

    [Display(Name = "Population (optional)", Description = "The area's inhabitants in that age range, such as 850,000. Rates need it.")]
    [Range(1, 10_000_000_000, ErrorMessage = "The population must be between 1 and ten billion.")]
    public long? Population { get; set; }

    public static StudyForm FromDefinition(StudyDefinition study) => new()
    {
        Title = study.Title,
        CaseDefinition = study.CaseDefinition,
        Area = study.Area,
        PeriodStart = study.PeriodStart,
        PeriodEnd = study.PeriodEnd,
        MinimumAge = study.MinimumAge,
        MaximumAge = study.MaximumAge,
        Population = study.Population,
    };

    public StudyDefinition ToDefinition() => new(Title.Trim(), CaseDefinition.Trim(), Area.Trim())
    {
        PeriodStart = PeriodStart,
        PeriodEnd = PeriodEnd,
        MinimumAge = MinimumAge,
        MaximumAge = MaximumAge,
        Population = Population,
    };

    /// <summary>What is wrong with the period. Lists need one, because ages and inclusion are reckoned from it.</summary>
    public IEnumerable<(string Field, string Message)> PeriodProblems(StudySource source)
    {
        var isNeeded = source == StudySource.Lists || PeriodStart is not null || PeriodEnd is not null;
        if (isNeeded && PeriodStart is not { Year: >= 1900 and <= 2200 })
        {
            yield return (nameof(PeriodStart), T("Enter the first day of the period, with a four-digit year."));
        }

        if (isNeeded && PeriodEnd is not { Year: >= 1900 and <= 2200 })
        {
            yield return (nameof(PeriodEnd), T("Enter the last day of the period, with a four-digit year."));
        }
        else if (PeriodEnd < PeriodStart)
        {
            yield return (nameof(PeriodEnd), T("The period ends before it starts. Check both dates."));
        }
    }

    public virtual IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (MaximumAge < MinimumAge)
        {
            yield return new(T("The oldest age is below the youngest. Check both."), [nameof(MaximumAge)]);
        }
    }
}

internal sealed class NewStudyForm : StudyForm
{
    [Display(Name = "What does the study start from?")]
    [EnumDataType(typeof(StudySource), ErrorMessage = "Choose what the study starts from.")]
    public StudySource Source { get; set; }

    [Display(
        Name = "How will people be recognised across lists?",
        Description = "The portal keeps no other identifier. You can adjust this until the first list arrives.")]
    public string Identifiers { get; set; } = IdentifierPreset.Initials.Key;

    public IdentifierScheme? ChosenScheme() => IdentifierPreset.All.SingleOrDefault(preset => preset.Key == Identifiers)?.Scheme;

    public override IEnumerable<ValidationResult> Validate(ValidationContext validationContext) => ChosenScheme() is null
        ? [new(T("Choose how people will be recognised."), [nameof(Identifiers)])]
        : base.Validate(validationContext);
}
