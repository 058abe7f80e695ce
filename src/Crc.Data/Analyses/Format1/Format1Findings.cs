using System.Text.Json.Nodes;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Warnings;
using Crc.Data.Storage;

namespace Crc.Data.Analyses.Format1;

/// <summary>
/// Reads findings that were stored in format 1. What is stored is never rewritten: it is upgraded each time it is read. Its figures
/// and its English sentences are kept as they are.
/// </summary>
internal static class Format1Findings
{
    public static Findings Read(string json)
    {
        var findings = JsonNode.Parse(json)!;
        if (findings["result"] is { } result)
        {
            findings["storedMethod"] = result["headline"]?["method"]?.DeepClone();
            UpgradeWarnings(result["warnings"]!.AsArray());
            if (findings["options"] is { } options)
            {
                findings["options"] = StoredJson.ToNode(StoredJson.Read<Format1Options>(options).Upgrade());
                result["methods"] = StoredJson.ToNode(StoredJson.Read<Format1Methods>(result).Upgrade());
                MarkCommonDependence(result["search"]);
                UpgradePrevalence(result["prevalence"]);
            }
        }

        return StoredJson.Read<Findings>(findings);
    }

    private static void UpgradeWarnings(JsonArray warnings)
    {
        for (var index = 0; index < warnings.Count; index++)
        {
            var (kind, text) = StoredJson.Read<KindAndText>(warnings[index]!);
            warnings[index] = StoredJson.ToNode<Warning>(new Warning.Stored(kind, text));
        }
    }

    /// <summary>Only its label said that the selected model had the term.</summary>
    private static void MarkCommonDependence(JsonNode? search)
    {
        if (search?["selected"] is { } selected && selected["label"]?.GetValue<string>() == "Common dependence")
        {
            selected["hasCommonDependence"] = true;
            search["models"]![0]!["hasCommonDependence"] = true;
        }
    }

    /// <summary>A group had a label in place of its levels. The overall rate and the first standardised one were for everyone.</summary>
    private static void UpgradePrevalence(JsonNode? prevalence)
    {
        if (prevalence is null)
        {
            return;
        }

        var standardised = prevalence["standardised"]!.AsArray();
        foreach (var everyone in standardised.Take(1).Append(prevalence["overall"]))
        {
            everyone!["levels"] = new JsonArray();
        }

        foreach (var group in standardised.Skip(1).Concat(prevalence["groups"]!.AsArray()))
        {
            group!["levels"] = new JsonArray(group["label"]!.DeepClone());
        }

        if (prevalence["standard"]?.GetValue<string>() is { } standard)
        {
            var kind = standard == "the European Standard Population 2013" ? StandardKind.European2013 : StandardKind.Own;
            prevalence["standard"] = StoredJson.ToNode(kind);
        }
    }

    private sealed record KindAndText(WarningKind Kind, string Text);
}
