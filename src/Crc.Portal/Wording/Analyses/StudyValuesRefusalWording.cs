using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class StudyValuesRefusalWording : MessageWording<StudyValuesRefusal>
{
    protected override string Word(StudyValuesRefusal message) => message switch
    {
        StudyValuesRefusal.NothingChosen => T("Tick the values to merge, or one to rename."),
        StudyValuesRefusal.NoName => T("Enter the new name, or tick another value to merge this one with."),
        StudyValuesRefusal.SameName => T("The value has that name already. Enter another."),
        StudyValuesRefusal.ConcurrentChange => T("The values have changed since the page was opened. Look at them, and try again."),
        _ => throw Unworded(message),
    };
}
