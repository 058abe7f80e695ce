using Crc.Analysis.Identifiers;

namespace Crc.Portal.Wording;

/// <summary>What each field of a record is called.</summary>
internal static class FieldWording
{
    /// <summary>A list whose columns have these headings is read without a question.</summary>
    public static string Label(this Field field) => field switch
    {
        Field.Ref => T("Your reference"),
        Field.Forename => T("Forename"),
        Field.Surname => T("Surname"),
        Field.Alias => T("Maiden name or alias"),
        Field.DateOfBirth => T("Date of birth"),
        Field.Age => T("Age"),
        Field.Sex => T("Sex"),
        Field.Postcode => T("Postcode"),
        Field.Birthplace => T("Place of birth"),
        Field.Residence => T("Place of residence"),
        Field.Physician => T("Physician"),
        Field.SharedNumber => T("Shared number"),
        Field.Area => T("Area"),
        Field.EventDate => T("Date of contact"),
        Field.Codes => T("Diagnosis or drug codes"),
        Field.RecordType => T("Type of contact"),
        _ => throw new ArgumentOutOfRangeException(nameof(field)),
    };

    /// <summary>As the field is kept, once a study has cut its names down.</summary>
    public static string Label(this Field field, NameForm names) => (field, names) switch
    {
        (Field.Forename, not NameForm.Full) => T("Forename initial"),
        (Field.Surname, NameForm.Initials) => T("Surname initial"),
        (Field.Surname, NameForm.Soundex) => T("Sound of the surname"),
        _ => field.Label(),
    };
}
