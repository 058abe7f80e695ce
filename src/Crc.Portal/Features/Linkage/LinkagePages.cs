using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Linkage;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Linkage;

internal sealed class LinkagePage
{
    public static IReadOnlyList<Choice> Methods =>
    [
        Choice.FromEnum(
            LinkageMethod.Probabilistic,
            T("Probabilistic (recommended)"),
            T("The Fellegi-Sunter model. Weighs each agreement and slip, and learns from the lists.")),
        Choice.FromEnum(
            LinkageMethod.Rules, T("By rules"), T("Everything agrees but for one slip, such as a wrong digit. Easy to explain.")),
        Choice.FromEnum(LinkageMethod.Exact, T("Exact"), T("Everything agrees. Each slip is a missed match, which inflates the estimate.")),
    ];

    [Display(Name = "Method")]
    public required LinkageMethod Method { get; init; }

    public required LinkageStatus Status { get; init; }

    /// <summary>Whether the latest run is superseded, and the visitor may therefore not see its figures.</summary>
    public required bool IsShut { get; init; }

    public required IReadOnlyList<RaisedCaution> Cautions { get; init; }

    public bool NeedsAttention => Status.IsOutOfDate || Cautions.Any(raised => raised.BlocksPublishing);

    public required int Lists { get; init; }

    /// <summary>The agencies that have not submitted.</summary>
    public required IReadOnlyList<string> Awaited { get; init; }

    /// <summary>Null when there is no run that can be reviewed.</summary>
    public required int? Undecided { get; init; }

    public required IReadOnlyList<LinkageRun> Runs { get; init; }

    public required Guid? RunningJobId { get; init; }
}

/// <param name="WhyOutOfDate">Null if it is not.</param>
internal sealed record QualityPage(
    LinkageRun Run, LinkageOutOfDate? WhyOutOfDate, CheckResults? Checks, IReadOnlyList<RaisedCaution> Cautions, bool HasHistories);

internal sealed record AcknowledgePage(RaisedCaution Raised, AcknowledgeForm Form);

internal sealed class AcknowledgeForm
{
    [Display(
        Name = "Why can the estimate be published all the same?",
        Description = "The report prints your words, and the agencies read them. Give no count, and name no person or list.")]
    [Required(ErrorMessage = "Say why the estimate can be published in spite of this caution.")]
    [StringLength(500, ErrorMessage = "The reason can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    public string Reason { get; set; } = "";
}
