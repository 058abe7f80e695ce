namespace Crc.Analysis.Shrinkage;

/// <summary>What an analysis assumed from <see cref="FieldKnowledge"/>.</summary>
internal abstract record KnowledgeNote : Note
{
    public sealed record Pair(string First, string Second, PairRelation Relation) : KnowledgeNote;

    public sealed record Bound(long MaxTotal) : KnowledgeNote;

    /// <summary>The headline is from a method that has no prior to put the knowledge in.</summary>
    public sealed record RangeOnly : KnowledgeNote;
}
