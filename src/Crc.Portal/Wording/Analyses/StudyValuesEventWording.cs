using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class StudyValuesEventWording : MessageWording<StudyValuesEvent>
{
    protected override string Word(StudyValuesEvent message) => message switch
    {
        StudyValuesEvent.Renamed(var variable, var values, var rare, var name) => Sentences(
            values is [] ? null : T($"In “{variable}”, gave the name “{name}” to: {string.Join(", ", values)}."),
            rare == 0 && values is not []
                ? null
                : Plural(
                    rare,
                    $"In “{variable}”, gave the name “{name}” to {rare:N0} rare value.",
                    $"In “{variable}”, gave the name “{name}” to {rare:N0} rare values.")),
        StudyValuesEvent.Restored(var variable, var name) => T($"In “{variable}”, undid the merging or renaming of values as “{name}”."),
        _ => throw Unworded(message),
    };
}
