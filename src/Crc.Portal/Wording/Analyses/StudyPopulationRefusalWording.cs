using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class StudyPopulationRefusalWording : MessageWording<StudyPopulationRefusal>
{
    protected override string Word(StudyPopulationRefusal message) => message switch
    {
        StudyPopulationRefusal.TooManyGroups(var max) =>
            T($"A population table can have at most {max:N0} groups. Use wider age bands or larger areas."),
        StudyPopulationRefusal.ConcurrentChange => T("Someone else changed the population at the same moment. Look at it, then try again."),
        _ => throw Unworded(message),
    };
}
