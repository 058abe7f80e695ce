using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Tables;

/// <summary>The labels that say by themselves that a row or column is a sum. <see cref="LevelSums"/> finds those that do not.</summary>
internal static partial class TotalWords
{
    // These mean a sum wherever they stand in a label: "Grand Total", "Total North".
    private static readonly HashSet<string> Words =
    [
        "total", "totals", "subtotal", "totale", "totali", "subtotale", "totales", "totaux", "totais", "totaal", "eindtotaal", "subtotaal",
        "gesamt", "insgesamt", "gesamtergebnis", "gesamtsumme", "zwischensumme", "totalt", "itogo", "vsego", "toplam", "ogolem",
    ];

    // These do so only as the whole label: Somma Lombardo and All Saints are places.
    private static readonly HashSet<string> Labels =
    [
        "all", "both", "overall", "combined", "persons", "sum", "summe", "somma", "suma", "soma", "zusammen", "alle", "ensemble", "tous",
        "tutti", "todos", "todas", "ambos", "bothsexes", "bothgenders", "allsexes", "allgenders", "allages", "allagegroups", "allpersons",
        "allpeople", "allareas", "alldistricts", "allregions", "allgroups", "allstrata", "ambossexos", "ambosossexos", "todaslasedades",
        "todasasidades", "tousages", "lesdeuxsexes", "deuxsexes", "tutteleeta", "entrambiisessi", "beidegeschlechter", "alleleeftijden",
    ];

    public static bool IsTotal(string label) =>
        label.Count(char.IsLetter) > 2 && (Labels.Contains(CellText.Key(label)) || Split(label).Any(Words.Contains));

    /// <summary>The key of what a total is of: "north" for "North Total".</summary>
    public static string Subject(string label) => string.Concat(Split(label).Where(word => !Words.Contains(word)));

    private static IEnumerable<string> Split(string label) => WordBreak().Split(label).Select(CellText.Key);

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}]+")]
    private static partial Regex WordBreak();
}
