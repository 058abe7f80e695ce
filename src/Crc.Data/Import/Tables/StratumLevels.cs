using Crc.Analysis.Tables;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Tables;

/// <summary>The levels in a column of a table, each in one spelling.</summary>
internal static class StratumLevels
{
    // "Missing" by itself is left as a level: in a count of casualties it is one.
    private static readonly HashSet<string> UnknownWords =
    [
        "unknown", "notknown", "notstated", "notrecorded", "inconnu", "inconnue", "desconocido", "desconocida", "desconhecido", "ignorado",
        "sconosciuto", "nonnoto", "unbekannt", "onbekend",
    ];

    public static string[] Read(Column column)
    {
        var spellings = Spelling.Unify(column.Values);
        return column.ReadEach(cell => spellings[cell]);
    }

    public static bool IsUnknown(string level) =>
        level is "" or "NA" or "N/A" or "<NA>" or "NaN" or "NULL" or "." or "?" or "(blank)" or "(Missing)"
        || UnknownWords.Contains(CellText.Key(level));
}
