using Crc.Analysis.Tables;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Tables;

/// <summary>What the user has said about the columns of a contingency table.</summary>
/// <param name="Lists">All the lists. If there are none, the reader finds them.</param>
/// <param name="Strata">Columns to keep as stratum variables, whatever they look like.</param>
internal sealed record NamedColumns(IReadOnlyList<string> Lists, IReadOnlyList<string> Strata)
{
    public static NamedColumns None { get; } = new([], []);

    /// <summary>If there are too many lists, the smallest are pooled under this name. If it is null, the table is refused.</summary>
    public string? SmallestLists { get; init; }

    /// <summary>The names in texts that have commas between them.</summary>
    public static string[] Split(params string?[] texts) =>
        [.. texts.SelectMany(text => text?.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries) ?? [])];

    public bool IsList(Column column) => Lists.Contains(column.Heading, Spelling.Comparer);

    public bool IsStratum(Column column) => Strata.Contains(column.Heading, Spelling.Comparer);
}
