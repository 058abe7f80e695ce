using Crc.Analysis.Identifiers;
using Crc.Data.Submissions;

namespace Crc.Portal.Wording.Submissions;

internal sealed class TypedEntryRefusalWording : MessageWording<TypedEntryRefusal>
{
    protected override string Word(TypedEntryRefusal message) => message switch
    {
        TypedEntryRefusal.Blank(Field.Forename, not NameForm.Full) => T("Enter the forename initial."),
        TypedEntryRefusal.Blank(Field.Surname, NameForm.Initials) => T("Enter the surname initial."),
        TypedEntryRefusal.Blank(var field, _) => AskFor(field),
        TypedEntryRefusal.FaultyValue(var problem) => problem.InWords(),
        TypedEntryRefusal.AmbiguousDate => T("Write the date with the year first, like 1968-07-16."),
        TypedEntryRefusal.AmbiguousSex => T("Choose M or F, or leave it blank."),
        TypedEntryRefusal.Unreadable => T("The record could not be read. Check that no box holds more than a name, a date or a code."),
        _ => throw Unworded(message),
    };

    private static string AskFor(Field field) => field switch
    {
        Field.Ref => T("Enter your reference."),
        Field.Forename => T("Enter the forename."),
        Field.Surname => T("Enter the surname."),
        Field.Alias => T("Enter the maiden name or alias."),
        Field.DateOfBirth => T("Enter the date of birth."),
        Field.Age => T("Enter the age."),
        Field.Sex => T("Enter the sex."),
        Field.Postcode => T("Enter the postcode."),
        Field.Birthplace => T("Enter the place of birth."),
        Field.Residence => T("Enter the place of residence."),
        Field.Physician => T("Enter the physician."),
        Field.SharedNumber => T("Enter the shared number."),
        Field.Area => T("Enter the area."),
        Field.EventDate => T("Enter the date of contact."),
        Field.Codes => T("Enter the diagnosis or drug codes."),
        Field.RecordType => T("Enter the type of contact."),
        _ => throw Unworded(field),
    };
}
