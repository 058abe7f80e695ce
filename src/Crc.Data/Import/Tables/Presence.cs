using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>The ways in which a table says that people are, or are not, on a list.</summary>
internal static class Presence
{
    private static readonly HashSet<string> Present =
    [
        "1", "yes", "y", "x", "true", "t", "present", "si", "s", "oui", "sim", "ja", "j", "presente", "vero", "vrai", "verdadero", "wahr",
        "waar", "checked", "ticked", "selected", "ok", "verdadeiro", "coche", "marcado", "seleccionado",
    ];

    private static readonly HashSet<string> Absent =
    [
        "0", "2", "no", "n", "false", "f", "absent", "non", "nao", "nein", "nee", "assente", "ausente", "falso", "faux", "falsch",
        "onwaar", "unchecked", "notchecked", "unticked", "notticked", "unselected", "notselected", "notpresent", "noncoche", "decoche",
        "desmarcado", "nomarcado", "noseleccionado",
    ];

    /// <summary>
    /// Null for a blank, and for anything else that says neither. A 2 is absent, as in the EMCDDA's SPSS and GLIM examples.
    /// </summary>
    public static bool? Parse(string cell) => Code(cell) switch
    {
        "+" => true,
        "-" => false,
        var code => Present.Contains(code) ? true : Absent.Contains(code) ? false : null,
    };

    public static string Code(string cell) => cell switch
    {
        "+" or "✓" or "✔" or "☑" or "☒" or "✅" or "√" => "+",
        "-" or "–" or "−" or "☐" => "-",
        _ => WholeNumbers.Number(cell) is { } number ? FormattableString.Invariant($"{number}") : Unlabelled(CellText.Key(cell)),
    };

    /// <summary>SPSS, Stata and REDCap can show a code together with its label: "1. Yes", "Unchecked (0)".</summary>
    private static string Unlabelled(string key) =>
        key.Length > 2 && key.Trim('0', '1', '2') is { Length: > 1 } label && label.Length == key.Length - 1
        && (Present.Contains(label) || Absent.Contains(label))
            ? label
            : key;
}
