using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class StudyTableEventWording : MessageWording<StudyTableEvent>
{
    protected override string Word(StudyTableEvent message) => message switch
    {
        StudyTableEvent.Saved(var version, var people, var lists) => Plural(
            people,
            $"Saved version {version} of the table: {people:N0} person on {lists:N0} lists.",
            $"Saved version {version} of the table: {people:N0} people on {lists:N0} lists."),
        _ => throw Unworded(message),
    };
}
