using System.Text.Json.Serialization;
using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Inclusion;

internal sealed record GroupCount([property: JsonPropertyName("level")] SummaryGroup Group, int People);

/// <summary>A list in figures, without any identifier. People and their breakdowns are those that the inclusion rules let in.</summary>
internal sealed record ListSummary
{
    public required int Records { get; init; }

    public required IReadOnlyDictionary<ExclusionReason, int> Excluded { get; init; }

    /// <summary>Included records that lack what a rule needs, by that rule.</summary>
    public required IReadOnlyDictionary<ExclusionReason, int> Unchecked { get; init; }

    /// <summary>Records with the very same identifiers are one person. Linkage may find more repeats.</summary>
    public required int People { get; init; }

    public required int Repeats { get; init; }

    [JsonPropertyName("sexes")]
    public required IReadOnlyList<GroupCount> BySex { get; init; }

    [JsonPropertyName("ages")]
    public required IReadOnlyList<GroupCount> ByAge { get; init; }

    [JsonPropertyName("areas")]
    public required IReadOnlyList<GroupCount> ByArea { get; init; }

    /// <summary>For each field that the study asks for, the records that have it.</summary>
    public required IReadOnlyDictionary<Field, int> Filled { get; init; }

    /// <summary>The same for those of the study's own categories that the list gives.</summary>
    public required IReadOnlyDictionary<string, int> FilledCategories { get; init; }

    [JsonPropertyName("warnings")]
    public required IReadOnlyList<ListWarning> BiasWarnings { get; init; }
}
