namespace Crc.Analysis.Identifiers;

/// <summary>Cuts a name down to what a study keeps. Reducing a reduced name changes nothing, so an agency may do it beforehand.</summary>
internal static class NameReduction
{
    public static string? ReduceForename(string? name, NameForm form) => form == NameForm.Full ? name : Initial(name);

    public static string? ReduceSurname(string? name, NameForm form) => form switch
    {
        NameForm.Initials => Initial(name),
        NameForm.Soundex => Soundex.Encode(NameItself(name)) is { Length: > 0 } code ? code : null,
        _ => name,
    };

    /// <summary>The name without titles and suffixes. It is empty for a placeholder, which could not be recognised once reduced.</summary>
    public static string NameItself(string? name) =>
        NameAffixes.Remove(name ?? "") is var bare && !PlaceholderNames.IsNeverAName(bare) ? bare : "";

    // Most names that come here are initials already.
    private static string? Initial(string? name) =>
        name is [>= 'A' and <= 'Z'] ? name
        : NameItself(name).FirstOrDefault(char.IsLetter) is not '\0' and var letter ? char.ToUpperInvariant(letter).ToString()
        : null;
}
