using Crc.Data.Studies;

namespace Crc.Portal.Wording.Studies;

internal sealed class StudyEventWording : MessageWording<StudyEvent>
{
    protected override string Word(StudyEvent message) => message switch
    {
        StudyEvent.Created(var title) => T($"Created the study “{title}”."),
        StudyEvent.DefinitionChanged => T("Changed the definition."),
        StudyEvent.PeriodOrAgesChanged => T("Changed the period or the age range."),
        StudyEvent.RepeatedAs(var title) => T($"Repeated the study as “{title}”."),
        StudyEvent.RepeatedFrom(var title) => T($"Took the settings, agencies and members of “{title}”."),
        _ => throw Unworded(message),
    };
}
