using Crc.Analysis.Shrinkage;

namespace Crc.Portal.Wording.Estimation;

internal sealed class KnowledgeNoteWording : MessageWording<KnowledgeNote>
{
    protected override string Word(KnowledgeNote message) => message switch
    {
        KnowledgeNote.Pair(var first, var second, PairRelation.Referral) =>
            T($"It was assumed that {first} and {second} refer people to each other, and so overlap more than by chance."),
        KnowledgeNote.Pair(var first, var second, _) => T($"It was assumed that {first} and {second} work independently."),
        KnowledgeNote.Bound(var max) => T($"It was assumed that there are at most {Format.People(max)}."),
        KnowledgeNote.RangeOnly => T("Only the recommended estimate and the plausible range use what was assumed."),
        _ => throw Unworded(message),
    };
}
