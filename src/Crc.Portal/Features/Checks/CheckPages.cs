using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Identifiers;
using Crc.Data.Linkage.Checks;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Checks;

internal sealed record AuditForm
{
    [Display(Name = "Percentage of each list", Description = "At most 2,000 records are drawn from a list.")]
    [Required(ErrorMessage = "Enter a whole percentage from 1 to 100.")]
    [Range(1, 100, ErrorMessage = "Enter a whole percentage from 1 to 100.")]
    public int? Percent { get; init; } = CheckRequests.DefaultAuditPercent;

    [BindNever]
    [ValidateNever]
    public CheckResults Results { get; init; } = null!;

    [BindNever]
    public bool CanDraw { get; init; }
}

/// <param name="Open">How many there are in all.</param>
internal sealed record RequestsPage(IReadOnlyList<(RecordCheck Check, PersonRecord Record)> Requests, int Open);
