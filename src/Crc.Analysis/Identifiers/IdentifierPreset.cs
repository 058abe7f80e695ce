using static Crc.Analysis.Identifiers.Field;

namespace Crc.Analysis.Identifiers;

/// <summary>A scheme from the literature, as a study's starting point.</summary>
internal sealed record IdentifierPreset(string Key, string Name, string Description, IdentifierScheme Scheme)
{
    public static IdentifierPreset Initials { get; } = new(
        "initials",
        "Initials, date of birth and sex",
        "No agency hands over a name. The EMCDDA guidelines recommend this for local studies of drug use.",
        Requiring(NameForm.Initials, Forename, Surname, DateOfBirth, Field.Sex));

    public static IdentifierPreset Voghera { get; } = new(
        "voghera",
        "Initials, date of birth, sex, birthplace, residence and physician",
        "The 20-character code of the Voghera study (Corrao et al. 2000). It tells more people apart, still without names.",
        Requiring(NameForm.Initials, Forename, Surname, Field.Sex, DateOfBirth, Birthplace, Residence, Physician));

    public static IdentifierPreset Names { get; } = new(
        "names",
        "Names, date of birth and postcode",
        "The surest matching for large lists (Gill et al. 2003). Agencies must be allowed to share names.",
        new([Forename, Surname, Alias, DateOfBirth, Field.Sex, Postcode], [Forename, Surname, DateOfBirth], NameForm.Full));

    public static IdentifierPreset Soundex { get; } = new(
        "soundex",
        "Sound of the surname, initial, date of birth and sex",
        "Keeps a four-character Soundex code in place of the surname.",
        Requiring(NameForm.Soundex, Forename, Surname, DateOfBirth, Field.Sex));

    public static IdentifierPreset Number { get; } = new(
        "number",
        "A shared number",
        "A health-service or member number that every agency records.",
        new([SharedNumber, DateOfBirth, Field.Sex], [SharedNumber], NameForm.Initials));

    public static IReadOnlyList<IdentifierPreset> All { get; } = [Initials, Voghera, Names, Soundex, Number];

    private static IdentifierScheme Requiring(NameForm names, params Field[] fields) => new(fields, fields, names);
}
