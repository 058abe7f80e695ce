using System.Text.Json;

namespace Crc.Analysis.Identifiers;

/// <summary>What each field is called.</summary>
internal static class FieldNames
{
    /// <summary>For pages and messages. A list whose columns have these headings is read without a question.</summary>
    public static string OldLabel(this Field field) => field switch
    {
        Field.Ref => "Your reference",
        Field.Alias => "Maiden name or alias",
        Field.DateOfBirth => "Date of birth",
        Field.Birthplace => "Place of birth",
        Field.Residence => "Place of residence",
        Field.SharedNumber => "Shared number",
        Field.EventDate => "Date of contact",
        Field.Codes => "Diagnosis or drug codes",
        Field.RecordType => "Type of contact",
        _ => field.ToString(),
    };

    /// <summary>As the field is kept, once a study has cut its names down.</summary>
    public static string OldLabel(this Field field, NameForm names) => (field, names) switch
    {
        (Field.Forename, not NameForm.Full) => "Forename initial",
        (Field.Surname, NameForm.Initials) => "Surname initial",
        (Field.Surname, NameForm.Soundex) => "Sound of the surname",
        _ => field.OldLabel(),
    };

    /// <summary>For JSON and the command line: dateOfBirth.</summary>
    public static string Key(this Field field) => JsonNamingPolicy.CamelCase.ConvertName(field.ToString());
}
