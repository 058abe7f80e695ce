using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class StudyTableRefusalWording : MessageWording<StudyTableRefusal>
{
    protected override string Word(StudyTableRefusal message) => message switch
    {
        StudyTableRefusal.StudyLinksLists =>
            T("This study makes its table by linking lists. Create a study that starts from a table instead."),
        StudyTableRefusal.NobodyCounted => T("The table counts nobody. Give the number of people on each combination of lists."),
        StudyTableRefusal.ConcurrentChange => T("Someone else saved a table at the same moment. Look at theirs, then try again."),
        _ => throw Unworded(message),
    };
}
