using System.ComponentModel.DataAnnotations;
using Crc.Data.Audit;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Features.Audit;

/// <summary>The filter above the trail, and the page of events that it gives.</summary>
internal sealed record TrailForm
{
    public static Choice[] Topics =>
    [
        Choice.FromEnum(AuditTopic.Everything, T("Everything")),
        Choice.FromEnum(AuditTopic.Looks, T("Looks at identifiers")),
        Choice.FromEnum(AuditTopic.Downloads, T("Downloads")),
        Choice.FromEnum(AuditTopic.Lists, T("Lists")),
        Choice.FromEnum(AuditTopic.Linkage, T("Linkage and review")),
        Choice.FromEnum(AuditTopic.Results, T("Estimates and reports")),
        Choice.FromEnum(AuditTopic.People, T("Team and accounts")),
        Choice.FromEnum(AuditTopic.Study, T("The study's settings")),
    ];

    [Display(Name = "What")]
    public AuditTopic Topic { get; init; }

    [Display(Name = "Who")]
    public Guid? Who { get; init; }

    [Display(Name = "Agency")]
    public Guid? Agency { get; init; }

    [Display(Name = "First day")]
    public DateOnly? From { get; init; }

    [Display(Name = "Last day")]
    public DateOnly? To { get; init; }

    /// <summary>The number of the last event on the page before.</summary>
    [Display(Name = "Page")]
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
