using Crc.Analysis.Identifiers;

namespace Crc.Portal.Wording;

/// <summary>What each preset of identifiers is called, and when to choose it.</summary>
internal static class IdentifierPresetWording
{
    extension(IdentifierPreset preset)
    {
        public string Name => preset switch
        {
            _ when preset == IdentifierPreset.Initials => T("Initials, date of birth and sex"),
            _ when preset == IdentifierPreset.Voghera => T("Initials, date of birth, sex, birthplace, residence and physician"),
            _ when preset == IdentifierPreset.Names => T("Names, date of birth and postcode"),
            _ when preset == IdentifierPreset.Soundex => T("Sound of the surname, initial, date of birth and sex"),
            _ when preset == IdentifierPreset.Number => T("A shared number"),
            _ when preset == IdentifierPreset.NamesAndNumber => T("Names, date of birth and a national number"),
            _ => throw new ArgumentOutOfRangeException(nameof(preset)),
        };

        public string Description => preset switch
        {
            _ when preset == IdentifierPreset.Initials =>
                T("No agency hands over a name. The EMCDDA guidelines recommend this for local studies of drug use."),
            _ when preset == IdentifierPreset.Voghera =>
                T("The 20-character code of the Voghera study (Corrao et al. 2000). It tells more people apart, still without names."),
            _ when preset == IdentifierPreset.Names =>
                T("The surest matching for large lists (Gill et al. 2003). Agencies must be allowed to share names."),
            _ when preset == IdentifierPreset.Soundex => T("Keeps a four-character Soundex code in place of the surname."),
            _ when preset == IdentifierPreset.Number => T("A health-service or member number that every agency records."),
            _ when preset == IdentifierPreset.NamesAndNumber =>
                T("The number tells namesakes and twins apart, and the names find the people whose number is missing or wrong."),
            _ => throw new ArgumentOutOfRangeException(nameof(preset)),
        };
    }
}
