using Crc.Analysis.Fitting;
using Crc.Analysis.LogLinear;

namespace Crc.Portal.Wording.Estimation;

internal sealed class ModelNoteWording : MessageWording<ModelNote>
{
    protected override string Word(ModelNote message) => message switch
    {
        ModelNote.PeriodModels => T("""
            Model B1 lets every two lists depend on each other; C1 makes each period like the others; C2 keeps, across periods, only the
            links between lists of one kind; C3 makes those links equal; and C4 drops them.
            """),
        ModelNote.Forced(var formula) => T($"Every model has {formula}."),
        ModelNote.StructuralZeros(var rules) => T($"Declared impossible, and left out of the fit: {string.Join("; ", rules)}."),
        ModelNote.HeterogeneityTerm(Heterogeneity.Chao) =>
            T("Every model has the Chao term for people who are easier to find than others. Chao's estimate is a lower bound."),
        ModelNote.HeterogeneityTerm(var kind) =>
            T($"Every model has the {kind.Name()} term for people who are easier to find than others."),
        _ => throw Unworded(message),
    };
}
