using Crc.Analysis.Identifiers;

namespace Crc.Portal.Wording;

/// <summary>Several fields, named in one phrase.</summary>
internal static class FieldListWording
{
    /// <summary>"Forename, surname and date of birth".</summary>
    public static string ListLabels(this IEnumerable<Field> fields) =>
        Format.List([.. fields.Select((field, index) => index == 0 ? field.Label() : LabelLaterInList(field))]);

    /// <summary>These are written out because not every language drops the capital letter.</summary>
    private static string LabelLaterInList(Field field) => field switch
    {
        Field.Ref => T("your reference"),
        Field.Forename => T("forename"),
        Field.Surname => T("surname"),
        Field.Alias => T("maiden name or alias"),
        Field.DateOfBirth => T("date of birth"),
        Field.Age => T("age"),
        Field.Sex => T("sex"),
        Field.Postcode => T("postcode"),
        Field.Birthplace => T("place of birth"),
        Field.Residence => T("place of residence"),
        Field.Physician => T("physician"),
        Field.SharedNumber => T("shared number"),
        Field.Area => T("area"),
        Field.EventDate => T("date of contact"),
        Field.Codes => T("diagnosis or drug codes"),
        Field.RecordType => T("type of contact"),
        _ => throw new ArgumentOutOfRangeException(nameof(field)),
    };
}
