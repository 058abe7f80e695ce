using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;

namespace Crc.Portal.Wording.Inclusion;

internal sealed class SummaryGroupWording : MessageWording<SummaryGroup>
{
    protected override string Word(SummaryGroup message) => message switch
    {
        SummaryGroup.OneSex(var sex) => sex == Sex.Male ? T("Male") : T("Female"),
        SummaryGroup.AgeRange(var min, null) => T($"{min} and over"),
        SummaryGroup.AgeRange(0, { } max) => T($"Under {max + 1}"),
        SummaryGroup.AgeRange(var min, { } max) => T($"{min} to {max}"),
        SummaryGroup.Area(var name) => name,
        SummaryGroup.OtherAreas => T("Other areas"),
        SummaryGroup.NotKnown => T("Not known"),
        _ => throw Unworded(message),
    };
}
