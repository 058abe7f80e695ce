using Crc.Data.Analyses;

namespace Crc.Portal.Wording.Analyses;

internal sealed class StudyPopulationEventWording : MessageWording<StudyPopulationEvent>
{
    protected override string Word(StudyPopulationEvent message) => message switch
    {
        StudyPopulationEvent.Saved(PopulationKind.Standard, var people) => T($"Saved the standard population: {Format.People(people)}."),
        StudyPopulationEvent.Saved(_, var people) => T($"Saved the population table: {Format.People(people)}."),
        StudyPopulationEvent.Removed(PopulationKind.Standard) => T("Removed the standard population."),
        StudyPopulationEvent.Removed => T("Removed the population table."),
        _ => throw Unworded(message),
    };
}
