using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Tables;
using Crc.Data.Analyses;
using Crc.Data.Studies;

namespace Crc.Portal.Features.Analyses.Options;

/// <summary>What becomes of one agency, or of one column of the table.</summary>
internal sealed class SourceRow
{
    public string Source { get; set; } = "";

    [Display(Name = "Counts as the list")]
    [StringLength(100, ErrorMessage = "A list's name can have at most {1} characters.")]
    public string? List { get; set; }

    public bool IsLeftOut { get; set; }
}

/// <summary>How sources are pooled, left out and split into the lists of an analysis.</summary>
internal sealed class ListsForm
{
    public List<SourceRow> Sources { get; set; } = [];

    [Display(Name = "Lists to split", Description = "Each part becomes a list, such as diagnoses and treatments in each half-year.")]
    public List<string> Split { get; set; } = [];

    [Display(Name = "Split them by record type")]
    public bool ByRecordType { get; set; }

    [Display(Name = "Split them into periods of", Description = "Counted from the month in which the study's period starts.")]
    [Range(1, 120, ErrorMessage = "Choose one of the lengths of period on offer.")]
    public int? PeriodMonths { get; set; }

    public static ListsForm FromOptions(TableOptions options, AnalysisSource source) => new()
    {
        Sources =
        [
            .. source.Names.Select(name => new SourceRow
            {
                Source = name,
                List = options.Lists.Merges.FirstOrDefault(merge => merge.Sources.Contains(name))?.Name ?? name,
                IsLeftOut = options.Lists.Dropped.Contains(name),
            }),
        ],
        Split = [.. options.Split?.Lists ?? []],
        ByRecordType = options.Split?.ByRecordType ?? false,
        PeriodMonths = options.Split?.PeriodMonths,
    };

    public ListPlan ToPlan() => new(
        [
            .. Sources.Where(row => !row.IsLeftOut)
                .GroupBy(row => string.IsNullOrWhiteSpace(row.List) ? row.Source ?? "" : row.List.Trim(), StringComparer.OrdinalIgnoreCase)
                .Select(list => new ListMerge(list.Key, [.. list.Select(row => row.Source ?? "")]))
                .Where(merge => merge.Sources is not [var only] || only != merge.Name),
        ],
        [.. Sources.Where(row => row.IsLeftOut).Select(row => row.Source ?? "")]);

    public TableOptions ToOptions(Study study) => new()
    {
        Lists = ToPlan(),
        Split = Split.Count > 0 || ByRecordType || PeriodMonths is not null
            ? new([.. Split.OfType<string>()], ByRecordType, PeriodMonths, study.PeriodStart)
            : null,
    };
}
