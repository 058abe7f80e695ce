using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;

namespace Crc.Portal.Wording;

/// <summary>The headings and guidance of the columns that a study asks for.</summary>
internal static class RequestedColumnWording
{
    /// <summary>An agency writes the surname itself, not the code for its sound.</summary>
    public static string Heading(this RequestedColumn column, ListRequest request) => (column.Field, request.Names) switch
    {
        (null, _) => column.Key,
        (Field.Surname, NameForm.Soundex) => Field.Surname.Label(),
        ({ } field, var names) => field.Label(names),
    };

    /// <summary>What each of the template's headings stands for. A study's own categories are recognised by name in any case.</summary>
    public static IEnumerable<KeyValuePair<string, ColumnUse>> TemplateHeadings(this ListRequest request) =>
        from column in request.Columns
        where column.Field is not null
        select KeyValuePair.Create(column.Heading(request), ColumnUse.FromField(column.Field!.Value));

    public static string Need(this RequestedColumn column) => column.IsRequired ? T("Required") : T("If you have it");

    public static string Advice(this RequestedColumn column, ListRequest request) => (column.Field, request.Names) switch
    {
        (null, _) => T($"One of: {string.Join(", ", column.Levels)}."),
        (Field.Ref, _) => T("Your own number for the person, so that you can find a record if asked about it. Never a name."),
        (Field.Forename, not NameForm.Full) or (Field.Surname or Field.Alias, NameForm.Initials) => T("Only the first letter is kept."),
        (Field.Surname or Field.Alias, NameForm.Soundex) => T("Only a code for its sound is kept, such as R163."),
        (Field.Forename or Field.Surname, _) => T("As in your records."),
        (Field.Alias, _) => T("Another surname by which the person is known."),
        (Field.DateOfBirth, _) => T("Such as 1968-07-16. Do not put 1 January for a date that you do not know."),
        (Field.Age, _) when request.Fields.Contains(Field.DateOfBirth) => T("In years. Needed only without a date of birth."),
        (Field.Age, _) => T("In years."),
        (Field.Sex, _) => T("M or F."),
        (Field.Postcode, _) => T("Of the person's home."),
        (Field.Birthplace or Field.Residence, _) => T("The town, or its code if the study has agreed on codes."),
        (Field.Physician, _) => T("The family doctor's name, or code if the study has agreed on codes."),
        (Field.SharedNumber, _) => T("The number that all agencies in the study use, such as the health-service number."),
        (Field.Area, _) => T("The district in which the person lives."),
        (Field.EventDate, _) => T("When you saw the person, such as 2025-03-21."),
        (Field.Codes, _) => T("Separate several with semicolons."),
        (Field.RecordType, _) => T("Such as diagnosis or treatment."),
        _ => throw new ArgumentOutOfRangeException(nameof(column)),
    };
}
