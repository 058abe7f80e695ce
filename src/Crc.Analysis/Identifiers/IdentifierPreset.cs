using static Crc.Analysis.Identifiers.Field;

namespace Crc.Analysis.Identifiers;

/// <summary>A scheme from the literature, as a study's starting point.</summary>
/// <param name="Key">Names the preset in forms, on the command line and in stored plans.</param>
internal sealed record IdentifierPreset(string Key, IdentifierScheme Scheme)
{
    public static IdentifierPreset Initials { get; } = new(
        "initials",
        Requiring(NameForm.Initials, Forename, Surname, DateOfBirth, Field.Sex));

    public static IdentifierPreset Voghera { get; } = new(
        "voghera",
        Requiring(NameForm.Initials, Forename, Surname, Field.Sex, DateOfBirth, Birthplace, Residence, Physician));

    public static IdentifierPreset Names { get; } = new(
        "names",
        new([Forename, Surname, Alias, DateOfBirth, Field.Sex, Postcode], [Forename, Surname, DateOfBirth], NameForm.Full));

    public static IdentifierPreset Soundex { get; } = new(
        "soundex",
        Requiring(NameForm.Soundex, Forename, Surname, DateOfBirth, Field.Sex));

    public static IdentifierPreset Number { get; } = new(
        "number",
        new([SharedNumber, DateOfBirth, Field.Sex], [SharedNumber], NameForm.Initials));

    /// <summary>The number is optional, since the people whom such studies count often have none, or do not give it.</summary>
    public static IdentifierPreset NamesAndNumber { get; } = new(
        "names-number",
        new([Forename, Surname, Alias, DateOfBirth, Field.Sex, SharedNumber], [Forename, Surname, DateOfBirth], NameForm.Full));

    public static IReadOnlyList<IdentifierPreset> All { get; } = [Initials, Voghera, Names, Soundex, Number, NamesAndNumber];

    private static IdentifierScheme Requiring(NameForm names, params Field[] fields) => new(fields, fields, names);
}
