using Crc.Analysis.Intervals;
using Crc.Data.Accounts;
using Crc.Data.Analyses;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Reports;

/// <summary>The result as the published edition gives it, so that a page or a series can repeat it and disclose no more.</summary>
/// <param name="Population">The denominator of its rate, if it has one.</param>
/// <param name="Lists">What it was estimated from.</param>
internal sealed record PublishedResult(
    Estimate Total, double Level, double? Population, StudyDefinition Definition, IReadOnlyList<string> Lists)
{
    /// <summary>Null for a report in format 1, which did not store it.</summary>
    public IntervalKind? IntervalKind { get; init; }

    /// <summary>Null if the analysis has no plausible range.</summary>
    public Interval? Plausible { get; init; }

    /// <summary>As a proportion. A protected edition rounds it by itself. If null, the prevalence follows from the total.</summary>
    public Estimate? RoundedPrevalence { get; init; }

    /// <summary>The number of residents for which the report gives rates. Null if it was not stored.</summary>
    public int? Per { get; init; }

    /// <summary>Format 1 did not store it, so such a report's page repeats the headline that its PDF has.</summary>
    public ResultScope Scope { get; init; } = ResultScope.WholeStudy;

    /// <summary>See <see cref="ReportText.Condition"/>.</summary>
    public string? Condition { get; init; }

    /// <summary>The tag of the report's language, and so of its <see cref="Condition"/>.</summary>
    public string Language { get; init; } = "en";
}

/// <summary>A published version of a study's report. What it says never changes; it can only be superseded or withdrawn.</summary>
internal sealed class Report
{
    public required Guid Id { get; init; }

    public required Guid StudyId { get; init; }

    /// <summary>Counted from 1 for each study. The highest supersedes the others.</summary>
    public required int Version { get; init; }

    public required Guid AnalysisId { get; init; }

    public required ReportText Text { get; init; }

    public required PublishedResult Result { get; init; }

    public required DateTime PublishedAt { get; init; }

    public required Guid PublishedById { get; init; }

    /// <summary>Null unless it has been withdrawn.</summary>
    public string? WithdrawnBecause { get; set; }

    /// <summary>The token in its public link, while that is open. It is not hashed, because the link is meant to be handed out.</summary>
    public string? PublicToken { get; set; }

    private sealed class Mapping : IEntityTypeConfiguration<Report>
    {
        public void Configure(EntityTypeBuilder<Report> report)
        {
            report.HasOne<Study>().WithMany().HasForeignKey(row => row.StudyId);
            report.HasOne<SavedAnalysis>().WithMany().HasForeignKey(row => row.AnalysisId);
            report.HasOne<Account>().WithMany().HasForeignKey(row => row.PublishedById);
            report.HasIndex(row => new { row.StudyId, row.Version }).IsUnique();
            report.HasIndex(row => row.PublicToken).IsUnique();
            report.Property(row => row.Text).AsJson();
            report.Property(row => row.Result).AsJson();
        }
    }
}
