using System.ComponentModel.DataAnnotations;
using Crc.Data.Audit;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Features.Audit;

/// <summary>The filter above the trail, and the page of events that it gives.</summary>
internal sealed record TrailForm
{
    public static readonly Choice[] Topics =
    [
        Choice.Of(AuditTopic.Everything, "Everything"),
        Choice.Of(AuditTopic.Looks, "Looks at identifiers"),
        Choice.Of(AuditTopic.Downloads, "Downloads"),
        Choice.Of(AuditTopic.Lists, "Lists"),
        Choice.Of(AuditTopic.Linkage, "Linkage and review"),
        Choice.Of(AuditTopic.Results, "Estimates and reports"),
        Choice.Of(AuditTopic.People, "Team and accounts"),
        Choice.Of(AuditTopic.Study, "The study's settings"),
    ];

    [Display(Name = "What")]
    public AuditTopic Topic { get; init; }

    public Guid? Who { get; init; }

    public Guid? Agency { get; init; }

    public DateOnly? From { get; init; }

    public DateOnly? To { get; init; }

    /// <summary>The number of the last event on the page before.</summary>
    public long? Before { get; init; }

    [BindNever]
    public IReadOnlyList<Choice> People { get; init; } = [];

    [BindNever]
    public IReadOnlyList<Choice> Agencies { get; init; } = [];

    [BindNever]
    public IReadOnlyList<AuditLine> Lines { get; init; } = [];

    [BindNever]
    public bool HasOlder { get; init; }

    public AuditFilter Filter() => new(Topic, Who, Agency, From, To);

    public string Query() => $"topic={Topic}&who={Who}&agency={Agency}&from={From:O}&to={To:O}";
}
