using System.Text.Json;
using System.Text.Json.Nodes;

namespace Crc.Portal.Tests.Storage;

/// <summary>The numbers, strings and booleans of a JSON document, in forms that two documents can be compared by.</summary>
internal static class JsonLeaves
{
    public static IEnumerable<string> WithPaths(JsonNode? node) => Leaves(node).Select(leaf => $"{leaf.GetPath()} = {Write(leaf)}");

    public static IEnumerable<JsonNode> Leaves(JsonNode? node) => node switch
    {
        null => [],
        JsonObject members => members.SelectMany(member => Leaves(member.Value)),
        JsonArray items => items.SelectMany(Leaves),
        _ => [node],
    };

    /// <summary>The last digits of a computed number differ between processors, so they are left out.</summary>
    public static string Write(JsonNode leaf) => leaf.GetValueKind() == JsonValueKind.Number ? $"{(double)leaf:G10}" : $"{leaf}";
}
