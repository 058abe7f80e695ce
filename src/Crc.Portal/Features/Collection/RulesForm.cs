using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;
using Crc.Data.Submissions;

namespace Crc.Portal.Features.Collection;

internal sealed partial class RulesForm : IValidatableObject
{
    [Display(Name = "Reckon ages on (optional)", Description = "Left blank, it is the middle of the period.")]
    public DateOnly? AgeOn { get; set; }

    [Display(Name = "Areas (optional)", Description = "One on each line, as the agencies write them. Capitals and accents do not matter.")]
    [StringLength(20_000, ErrorMessage = "{0} can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    public string? Areas { get; set; }

    [Display(Name = "Postcodes beginning (optional)", Description = "Separated by commas, such as 270, 271 or L4, L5.")]
    [StringLength(4000, ErrorMessage = "{0} can have at most {1} characters.")]
    public string? Postcodes { get; set; }

    [Display(
        Name = "Diagnosis or drug codes beginning (optional)",
        Description = "Separated by commas, such as 303, 305.0, F10. Dots do not matter: 303.9 and 3039 are the same code.")]
    [StringLength(4000, ErrorMessage = "{0} can have at most {1} characters.")]
    public string? Codes { get; set; }

    public static RulesForm FromSettings(CollectionSettings settings) => new()
    {
        AgeOn = settings.AgeOn,
        Areas = string.Join('\n', settings.Areas),
        Postcodes = string.Join(", ", settings.PostcodePrefixes),
        Codes = string.Join(", ", settings.CodePrefixes),
    };

    public CollectionSettings ApplyTo(CollectionSettings settings) => settings with
    {
        AgeOn = AgeOn,
        Areas = [.. Split(Areas, '\n').Distinct(Spelling.Comparer)],
        PostcodePrefixes = Items(Postcodes, ',', ';'),
        CodePrefixes = Items(Codes, ',', ';'),
    };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (AgeOn is { Year: < 1900 or > 2200 })
        {
            yield return new(T("Enter the day for ages with a four-digit year."), [nameof(AgeOn)]);
        }

        // A range, or several codes without commas, would match no record, and so would leave everybody out unnoticed.
        if (Items(Codes, ',', ';').FirstOrDefault(SeveralCodes().IsMatch) is { } several)
        {
            yield return new(
                T($"“{several}” is a range, or several codes. Write each one, with commas between: F10, F11."), [nameof(Codes)]);
        }
    }

    private static string[] Items(string? text, params char[] separators) => [.. Split(text, separators).DistinctBy(MatchText.Normalise)];

    private static IEnumerable<string> Split(string? text, params char[] separators) =>
        (text ?? "").Split(separators, StringSplitOptions.TrimEntries).Where(item => MatchText.Normalise(item) is not "");

    [GeneratedRegex(@"\d\w*(\s*[-–]\s*|\s+(to\s+)?)[A-Za-z]?\d\d")]
    private static partial Regex SeveralCodes();
}
