using System.IO.Compression;
using System.Text;
using Crc.Analysis.Fitting;
using Crc.Data.Storage;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Crc.Data.Analyses;

/// <summary>Every model of a large search, compressed and kept apart: there can be 32,768, and only a download needs them.</summary>
internal sealed class ModelArchive
{
    public required Guid AnalysisId { get; init; }

    public required byte[] GzippedJson { get; init; }

    public static ModelArchive Compress(Guid analysisId, IReadOnlyList<ModelResult> models)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(Encoding.UTF8.GetBytes(StoredJson.Write(models)));
        }

        return new() { AnalysisId = analysisId, GzippedJson = bytes.ToArray() };
    }

    public IReadOnlyList<ModelResult> Decompress()
    {
        using var json = new StreamReader(new GZipStream(new MemoryStream(GzippedJson), CompressionMode.Decompress));
        return StoredJson.Read<List<ModelResult>>(json.ReadToEnd());
    }

    private sealed class Mapping : IEntityTypeConfiguration<ModelArchive>
    {
        public void Configure(EntityTypeBuilder<ModelArchive> archive)
        {
            archive.HasKey(row => row.AnalysisId);
            archive.HasOne<SavedAnalysis>().WithOne().HasForeignKey<ModelArchive>(row => row.AnalysisId);
        }
    }
}
