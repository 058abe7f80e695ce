using Crc.Analysis;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Intervals;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Matching;
using Crc.Portal.Reports.Results;

namespace Crc.Portal.Reports.Writing;

/// <summary>The parts of a report that hold numbers, and so differ between its editions.</summary>
/// <param name="Total">The estimate as this edition gives it; null if there is none.</param>
/// <param name="Protection">Null when every count is shown.</param>
internal sealed record EditionContent(
    ResultSections Results, IReadOnlyList<Block> Profiles, IReadOnlyList<Block> Matching, Estimate? Total, Protection? Protection)
{
    /// <summary>Every model of four lists. Of a larger search the export has the rest.</summary>
    private const int MaxModels = 113;

    /// <summary>The plausible range as this edition gives it; null if there is none.</summary>
    public Interval? Plausible { get; private init; }

    public static EditionContent Complete(ReportSource source) => Complete(source, CautionBlocks.Cautions(source.Cautions));

    /// <summary>Protected, unless the coordinator has recorded why it need not be.</summary>
    public static Outcome<EditionContent> Published(ReportSource source)
    {
        if (source.Text.UnprotectedReason is not null)
        {
            return Complete(source, ProtectedMatching.Cautions(source.Cautions));
        }

        var protection = new Protection(source.Text.Threshold);
        var results = source.Presenter.Protect(source.AreaAndPeriod, protection);
        return results.IsRefused ? results.Refusal : new EditionContent(
            results.Value.Sections.WithCautions(ProtectedMatching.Cautions(source.Cautions)),
            [.. ListProfiles.Tabulate(source.Submissions, protection)],
            source.Linkage is null ? [] : [.. ProtectedMatching.Describe(source.Linkage, protection)],
            results.Value.Total,
            protection)
        {
            Plausible = results.Value.Plausible,
        };
    }

    private static EditionContent Complete(ReportSource source, IEnumerable<Block> cautions) => new(
        source.Presenter.Present(source.AreaAndPeriod, MaxModels).WithCautions(cautions),
        [.. ListProfiles.Tabulate(source.Submissions, protection: null)],
        source.Linkage is null ? [] : [.. QualityBlocks.Report(source.Linkage, source.Checks)],
        source.Findings.GetTotal(),
        Protection: null)
    {
        Plausible = source.Findings.GetPlausibleRange(),
    };
}
