using Crc.Analysis.Selection;

namespace Crc.Portal.Wording;

/// <summary>The names by which a command line or a form asks for a way of choosing the model.</summary>
internal static class SelectionKeys
{
    /// <summary>Reads any of the names, whatever its case.</summary>
    public static SelectionMethod? Parse(string? key) => key?.Trim().ToLowerInvariant() switch
    {
        "aic" => SelectionMethod.Aic,
        "aicc" => SelectionMethod.Aicc,
        "bic" or "sic" => SelectionMethod.Bic,
        "draper" or "dic" => SelectionMethod.Draper,
        "forward" => SelectionMethod.Forward,
        "backward" => SelectionMethod.Backward,
        "sparse" => SelectionMethod.Sparse,
        _ => null,
    };

    /// <summary>The value of a form's field. Programs post these, so two criteria keep their older names.</summary>
    public static string ToFormValue(this SelectionMethod method) => method switch
    {
        SelectionMethod.Bic => "Sic",
        SelectionMethod.Draper => "Dic",
        _ => method.ToString(),
    };
}
