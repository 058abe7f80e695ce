using Crc.Analysis.Shrinkage;

namespace Crc.Portal.Wording.Estimation;

internal sealed class KnowledgeRefusalWording : MessageWording<KnowledgeRefusal>
{
    protected override string Word(KnowledgeRefusal message) => message switch
    {
        KnowledgeRefusal.UnknownList(var name, var lists) => T($"""
            A pair of lists names '{name}', which is not a list of this analysis. After any pooling, the lists are {Format.List(lists)}.
            """),
        KnowledgeRefusal.ListWithItself(var name) => T($"A pair needs two different lists, and one names {name} twice."),
        KnowledgeRefusal.Contradiction(var first, var second) =>
            T($"{first} and {second} cannot both refer people to each other and work independently. Choose one."),
        KnowledgeRefusal.BoundTooLow(var observed) =>
            T($"The most people that there can be must be more than the {Format.People(observed)} seen."),
        KnowledgeRefusal.BoundWithSeparateStrata =>
            T("A bound on the total needs one joint model. Leave out the bound, or do not fit the strata separately."),
        _ => throw Unworded(message),
    };
}
