using Crc.Analysis.Linkage.Histories;

namespace Crc.Portal.Wording.Linkage;

internal sealed class DisputedVariableWording : MessageWording<DisputedVariable>
{
    protected override string Word(DisputedVariable message) => message switch
    {
        DisputedVariable.Standard(var field) => field.Label(),
        DisputedVariable.Category(var name) => name,
        _ => throw Unworded(message),
    };
}
