using System.Security.Cryptography;
using System.Text;
using Crc.Analysis;
using Crc.Data.Analyses;
using Crc.Data.Linkage;
using Crc.Data.Linkage.Checks;
using Crc.Data.Reports;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Reports.Writing;

internal sealed record StudyResult(SavedAnalysis Analysis, ReportSource Source);

/// <summary>Gathers a study's result, and all that led to it, for a report.</summary>
internal sealed class ReportSources(
    PortalDb db, SavedAnalyses analyses, LinkageRuns runs, StudyLists lists, StudyTeam team, StudyReports reports, Issuers issuers,
    TimeProvider clock)
{
    private const int FingerprintLength = 16;

    /// <summary>Why no report can be made yet; null if one can.</summary>
    public static Refusal? Obstacle(AnalysisStatus status) =>
        status.AwaitsChoice
            ? new WordedRefusal(T("The study has several analyses. Under Estimates, open the one to report and make it the result."))
            : Obstacle(status.Result) ?? (status.OpenCautions > 0 ? new LinkageRefusal.OpenCautions(status.OpenCautions) : null);

    /// <summary>Why no report can be made from this analysis; null if one can.</summary>
    public static Refusal? Obstacle(AnalysisSummary? result) => result switch
    {
        null => new WordedRefusal(T("The study has no estimate yet. Make one under Estimates.")),
        { OutOfDate: { } change } => new WordedRefusal(
            T($"The study's result is out of date. {change.InWords()} Estimate again, and make that the result.")),
        { Gist.Headline: null } => new WordedRefusal(T("The study's result gives no estimate. Choose another analysis as the result.")),
        _ => null,
    };

    public async Task<Outcome<StudyResult>> LoadAsync(Study study)
    {
        var status = await analyses.StatusAsync(study);
        if (Obstacle(status) is { } obstacle)
        {
            return obstacle;
        }

        var analysis = (await analyses.FindAsync(study, status.Result!.Id))!;
        var run = analysis.LinkageRunId is { } runId ? await runs.FindAsync(study.Id, runId) : null;
        var submissions = run is null ? [] : await lists.SummarisedAsync(study);
        var agencies = await team.AgenciesAsync(study.Id);
        var issuer = await issuers.ResolveAsync(study);
        var text = await reports.DraftAsync(study);
        run?.UseCurrentNames(agencies);

        using var language = (Language.Find(text.Language) ?? Language.Current).Use();
        return new StudyResult(analysis, new ReportSource(study.Title, analysis.Findings, [.. Provenance(analysis, run, submissions)])
        {
            Definition = study.Definition,
            Text = text with { Language = Language.Current.Code },
            Issuer = issuer,
            Date = issuer.DateOfIssue(DateOnly.FromDateTime(clock.Now())),
            Version = await reports.NextVersionAsync(study),
            ProgramVersion = analysis.ProgramVersion,
            ChosenBecause = status.Mark?.Reason is { Length: > 0 } reason ? reason : null,
            Agencies = agencies,
            Submissions = submissions,
            Linkage = run,
            LinkageMethod = run?.Summary.Method,
            Cautions = await analyses.CautionsAsync(study, analysis.Id),
            Checks = run is null ? null : await CheckResults.ReadAsync(db, study),
        });
    }

    /// <summary>The methods paragraph of any analysis, whether or not it is the study's result.</summary>
    public async Task<IReadOnlyList<Block>> DescribeMethodsAsync(Study study, SavedAnalysis analysis)
    {
        var run = analysis.LinkageRunId is { } runId ? await runs.FindAsync(study.Id, runId) : null;
        return MethodsParagraph.Write(new ReportSource(study.Title, analysis.Findings, Provenance: [])
        {
            Definition = study.Definition,
            Agencies = await team.AgenciesAsync(study.Id),
            LinkageMethod = run?.Summary.Method,
            ProgramVersion = analysis.ProgramVersion,
        });
    }

    public static string Fingerprint(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content))[..FingerprintLength];

    private static IEnumerable<Fact> Provenance(SavedAnalysis analysis, LinkageRun? run, List<Submission> submissions)
    {
        yield return new(T("Program"), $"CRC Portal {analysis.ProgramVersion}");
        yield return new(T("Analysis"), T($"“{analysis.Name}”, run on {Format.Time(analysis.CreatedAt)}"));
        if (run is not null)
        {
            yield return new(T("Linkage"), T($"Run {run.Number}, on {Format.Time(run.CreatedAt)}"));
        }

        foreach (var list in submissions)
        {
            yield return new(T($"List {list.Agency.Code}"), T($"Version {list.Version}, keyed fingerprint {list.Fingerprint}"));
        }

        // With the table's random id mixed in, because a plain hash would let a reader try out the hidden counts until one fitted.
        if (analysis is { TableId: { } tableId, Findings: OverlapFindings overlap })
        {
            var fingerprint = Fingerprint(Encoding.UTF8.GetBytes(tableId + StoredJson.Write(overlap.Result.Table)));
            yield return new(T("Table"), T($"Fingerprint {fingerprint}"));
        }
    }
}
