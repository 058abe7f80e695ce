using System.ComponentModel.DataAnnotations;
using Crc.Analysis.Estimation;
using Crc.Data.Analyses;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Results;
using Crc.Portal.Reports.Writing;

namespace Crc.Portal.Features.Analyses;

/// <param name="Running">The jobs of analyses that have not finished.</param>
internal sealed record AnalysesPage(AnalysisStatus Status, IReadOnlyList<Guid> Running);

internal sealed record ResultPage(SavedAnalysis Analysis, AnalysisStatus Status, ResultSections Sections, MarkForm Mark)
{
    public AnalysisSummary Summary => Status.All.Single(summary => summary.Id == Analysis.Id);

    public bool IsMarked => Status.Mark?.AnalysisId == Analysis.Id;

    public bool HasReason => IsMarked && Status.Mark!.Reason.Length > 0;

    public bool IsResult => Status.Result?.Id == Analysis.Id;

    /// <summary>How many cautions about its linkage keep the analysis from being published.</summary>
    public int OpenCautions { get; init; }

    public bool CanBeReported => ReportSources.Obstacle(Summary) is null && OpenCautions == 0;

    public EstimationResult? Overlap => (Analysis.Findings as OverlapFindings)?.Result;

    /// <summary>The expert's tables, which come below the answer.</summary>
    public List<PagePart> Details()
    {
        List<PagePart> parts =
        [
            new("rates", Overlap?.Prevalence is null ? T("Strata") : T("Prevalence"), Sections.Rates),
            new("back-test", T("Back-test"), Sections.BackTests),
            new("counts", T("Counts"), [.. Sections.Counts, .. Sections.Lists]),
            new("models", T("Models"), Sections.Models),
            new("sensitivity", T("If the assumptions are wrong"), Sections.Sensitivity),
            new("diagnostics", T("Diagnostics"), Sections.Diagnostics),
        ];
        return parts.FindAll(part => part.Blocks.Count > 0);
    }
}

internal sealed record PagePart(string Anchor, string Title, IReadOnlyList<Block> Blocks);

internal sealed record ComparisonPage(IReadOnlyList<SavedAnalysis> Analyses, IReadOnlyList<Block> Blocks);

internal sealed class MarkForm
{
    [Display(Name = "Why this analysis?", Description = "The report prints your reason, such as why this model suits these lists.")]
    [Required(ErrorMessage = "Say why this analysis is the study's result.")]
    [StringLength(2000, ErrorMessage = "The reason can have at most {1} characters.")]
    [DataType(DataType.MultilineText)]
    public string Reason { get; set; } = "";
}
