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
        "fehlt", "anonym", "onbekend", "nietbekend", "ontbreekt", "anoniem", "nesaitpas", "nonprecise", "nonprecisee", "noncommunique",
    ];

    private static readonly HashSet<string> InOtherScripts = new(
        "неизвестно|нет данных|н/д|невідомо|غير معروف|مجهول|نامشخص|نامعلوم|ไม่ทราบ|ไม่ระบุ|不详|不詳|未知|不明|미상".Split('|'),
        StringComparer.OrdinalIgnoreCase);

    // Any of these could be somebody's name or initials.
    private static readonly HashSet<string> Abbreviations =
        ["na", "nan", "nat", "null", "none", "nil", "nk", "unk", "nd", "nr", "nc", "ns", "nsp", "ka", "nb", "nvt", "sd", "blank", "tbc"];

    public static bool Is(string cell) =>
        cell is [] || (!char.IsAsciiDigit(cell[^1]) && (IsInName(cell) || IsAbbreviation(cell)));

    /// <summary>Only what cannot be a name: Na and Null are surnames.</summary>
    public static bool IsInName(string cell) =>
        !cell.Any(char.IsLetterOrDigit)
        || cell is "N/A" or "n/a" or "N/K" or "n/k" or "N/D" or "n/d" or "n.d." or "n.a." or "k.A." or "\\N" or "NaN" or "<NA>" or "(null)"
        || cell is ['#', 'N', '/', _] or ['#', .., '!' or '?']
        || (cell.Length >= 5 && Phrases.Contains(CellText.Key(cell)))
        || (!char.IsAscii(cell[0]) && InOtherScripts.Contains(cell));

    /// <summary>Other scripts are left out, since their words can sound the same: 男, for male, is "nan".</summary>
    private static bool IsAbbreviation(string cell) => cell[0] < '\u0250' && Abbreviations.Contains(CellText.Key(cell));
}
