using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Crc.Portal.Tests.Storage;

/// <summary>What version 0.1.0 itself showed and exported for <see cref="ReleasedBackup.EveryKind"/>.</summary>
/// <param name="Uploads">The unconfirmed uploads, which an upgrade keeps although a backup leaves them out.</param>
internal sealed record ReleasedAnswers(
    List<ReleasedPage> Pages, List<ReleasedAnalysis> Analyses, List<ReleasedUpload> Uploads, ReleasedJob WaitingJob)
{
    public static ReleasedAnswers All { get; } = Read("index.json").Deserialize<ReleasedAnswers>()!;

    /// <summary>The results.json of an analysis's export.</summary>
    public static JsonNode ResultsOf(Guid analysisId) => Read($"results/{analysisId}.json");

    private static JsonNode Read(string entry)
    {
        using var archive = ZipFile.OpenRead(ReleasedBackup.PathOf("0.1.0-every-kind.expected.zip"));
        return JsonNode.Parse(archive.GetEntry(entry)!.Open())!;
    }
}

/// <param name="Visitor">The e-mail address of whoever opened it.</param>
/// <param name="Sentences">The text that came from the database, as opposed to the page's own.</param>
internal sealed record ReleasedPage(string Visitor, string Path, List<string> Sentences);

/// <param name="IsReportable">Whether it had an estimate and was up to date.</param>
/// <param name="IsProtectable">Whether it could be published with counts from 1 to 4 hidden.</param>
/// <param name="Options">The fields of the form behind "Change the options", each as name=value.</param>
internal sealed record ReleasedAnalysis(
    Guid Id, Guid StudyId, string Name, string Coordinator, bool IsReportable, bool IsProtectable, List<string> Options)
{
    public string PathTo(string page) => $"/studies/{StudyId}/{page}";
}

internal sealed record ReleasedUpload(Guid Id, Guid AgencyId, Guid AccountId, byte[] SealedAnswers, byte[] SealedFile);

/// <param name="Twin">The analysis that version 0.1.0 made from the same request.</param>
internal sealed record ReleasedJob(Guid Id, Guid Twin);
