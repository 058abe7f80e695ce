using System.ComponentModel.DataAnnotations;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Linkage.Review;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc.ModelBinding;
using Microsoft.AspNetCore.Mvc.ModelBinding.Validation;

namespace Crc.Portal.Features.Review;

/// <param name="WhyOutOfDate">Null if the run is not.</param>
internal sealed record QueuePage(ReviewProgress Progress, LinkageOutOfDate? WhyOutOfDate);

internal sealed record PairPage(ReviewProgress Progress, int Number, QueuedPair Pair, RecordComparison Comparison)
{
    /// <summary>For each of the two records; null if its agency has not been asked about it.</summary>
    public required IReadOnlyList<CheckAnswer?> Answers { get; init; }

    /// <summary>The reviewer's own latest decision.</summary>
    public required Decision? LastOwn { get; init; }

    public Decision? Decision => Progress.Decisions.On(Pair.Key);
}

internal sealed record DecisionsPage(IReadOnlyList<Decision> Decisions, bool HasEarlier);

/// <param name="Count">Of the person's records, which may be more than are shown.</param>
internal sealed record PersonPage(LinkageRun Run, RecordAddress Address, IReadOnlyList<ShownRecord> Records, int Count);

internal sealed record JoinPage(LinkageRun Run, RecordComparison Comparison);

internal sealed record RecordSearch
{
    [Display(Name = "Agency")]
    public Guid? AgencyId { get; init; }

    [Display(Name = "The agency's reference", Description = "Or the row of its file, if the list has no references.")]
    [Required(ErrorMessage = "Enter the reference of a record.")]
    public string? Reference { get; init; }

    [BindNever]
    [ValidateNever]
    public LinkageRun Run { get; init; } = null!;

    /// <summary>Set when the search is for the second of two people to join.</summary>
    [BindNever]
    public RecordAddress? JoinWith { get; init; }

    public IEnumerable<Choice> Agencies() => Run.Sources.Lists.Select(list => new Choice($"{list.AgencyId}", list.AgencyName));
}
