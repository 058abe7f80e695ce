namespace Crc.Analysis.Identifiers;

/// <summary>Cuts a name down to what a study keeps. Reducing a reduced name changes nothing, so an agency may do it beforehand.</summary>
internal static class NameReduction
{
    public static string? ReduceForename(string? name, NameForm form) => form == NameForm.Full ? name : Initial(name);

    public static string? ReduceSurname(string? name, NameForm form) => form switch
    {
        NameForm.Initials => Initial(name),
        NameForm.Soundex => Soundex.Encode(name) is { Length: > 0 } code ? code : null,
        _ => name,
    };

    private static string? Initial(string? name) =>
        name?.FirstOrDefault(char.IsLetter) is { } letter and not '\0' ? char.ToUpperInvariant(letter).ToString() : null;
}
