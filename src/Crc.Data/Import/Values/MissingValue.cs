using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>The ways in which people and programs write that they do not know.</summary>
internal static class MissingValue
{
    private static readonly HashSet<string> Phrases =
    [
        "unknown", "notknown", "missing", "notrecorded", "notstated", "notavailable", "notgiven", "notapplicable", "unspecified", "nodata",
        "anonymous", "refused", "sconosciuto", "sconosciuta", "ignoto", "ignota", "nonnoto", "nonnota", "nondisponibile", "mancante",
        "anonimo", "inconnu", "inconnue", "nonrenseigne", "nonrenseignee", "manquant", "anonyme", "desconocido", "desconocida", "noconsta",
        "sindatos", "sindato", "desconhecido", "desconhecida", "ignorado", "naoinformado", "seminformacao", "unbekannt", "keineangabe",
        "fehlt", "anonym", "onbekend", "nietbekend", "ontbreekt", "anoniem",
    ];

    // Any of these could be somebody's name or initials.
    private static readonly HashSet<string> Abbreviations =
        ["na", "nan", "nat", "null", "none", "nil", "nk", "unk", "nd", "nr", "nc", "ns", "ka", "nb", "nvt", "sd", "blank", "tbc"];

    public static bool Is(string cell) =>
        cell is [] || (!char.IsAsciiDigit(cell[^1]) && (IsInName(cell) || Abbreviations.Contains(CellText.Key(cell))));

    /// <summary>Only what cannot be a name: Na and Null are surnames.</summary>
    public static bool IsInName(string cell) =>
        !cell.Any(char.IsLetterOrDigit)
        || cell is "N/A" or "n/a" or "N/K" or "n/k" or "N/D" or "n/d" or "n.d." or "n.a." or "k.A." or "\\N" or "NaN" or "<NA>" or "(null)"
        || cell is ['#', 'N', '/', _] or ['#', .., '!' or '?']
        || (cell.Length >= 5 && Phrases.Contains(CellText.Key(cell)));
}
