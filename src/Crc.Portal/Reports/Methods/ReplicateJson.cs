using System.Text.Json;
using Crc.Analysis.Intervals;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using Crc.Portal.Reports.Export;

namespace Crc.Portal.Reports.Methods;

/// <summary>A bootstrap's members of <c>crc estimate --json</c>.</summary>
internal static class ReplicateJson
{
    /// <param name="replication">Null when nothing was resampled.</param>
    /// <param name="sources">Null when the method does not take its interval apart.</param>
    public static void Write(Utf8JsonWriter json, Replication? replication, WidthSources? sources)
    {
        json.Object("width"u8, sources, WriteWidth);
        json.Object("bootstrap"u8, replication, WriteBootstrap);
    }

    public static void WriteShare(Utf8JsonWriter json, ModelShare model)
    {
        json.WriteString("formula"u8, model.Formula);
        json.Number("share"u8, model.Share);
        json.Number("total"u8, model.Total);
    }

    private static void WriteWidth(Utf8JsonWriter json, WidthSources sources)
    {
        void WriteSource(ReadOnlySpan<byte> name, Estimate interval, double? share)
        {
            json.WriteStartObject(name);
            json.Number("share"u8, share);
            json.Number("lower"u8, interval.Lower);
            json.Number("upper"u8, interval.Upper);
            json.WriteEndObject();
        }

        var shares = sources.Shares();
        WriteSource("sampling"u8, sources.Sampling, shares?.Sampling);
        WriteSource("model"u8, sources.WithModel, shares?.Model);
        WriteSource("linkage"u8, sources.WithLinkage, shares?.Linkage);
    }

    private static void WriteBootstrap(Utf8JsonWriter json, Replication replication)
    {
        json.Number("replicates"u8, replication.Replicates);
        json.Number("withoutEstimate"u8, replication.WithoutEstimate);
        json.Number("shortlisted"u8, replication.Shortlisted);
        json.Number("linkages"u8, replication.Linkages);
        json.Number("asLinked"u8, replication.AsLinked);
        json.Number("withCommonDependence"u8, replication.WithCommonDependence);
        json.Objects("models"u8, replication.Models, WriteShare);
    }
}
