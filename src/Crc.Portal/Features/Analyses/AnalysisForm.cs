using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Intervals;

namespace Crc.Portal.Features.Analyses;

/// <summary>What the forms of all methods ask.</summary>
internal abstract class AnalysisForm
{
    [Display(Name = "Name (optional)", Description = "To tell this analysis from the others.")]
    [StringLength(120, ErrorMessage = "The name can have at most {1} characters.")]
    public string? Name { get; set; }

    [Display(Name = "Confidence level (%)", Description = "How often the interval should contain the true number.")]
    [Range(50, 99.9, ErrorMessage = "The confidence level must be from 50 to 99.9. The usual one is 95.")]
    public double ConfidencePercent { get; set; } = 100 * Confidence.DefaultLevel;

    public double Level => ConfidencePercent / 100;

    public string NameOr(string fallback) => string.IsNullOrWhiteSpace(Name) ? fallback : Name.Trim();
}
