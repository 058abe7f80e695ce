namespace Crc.Analysis.Shrinkage;

/// <summary>Why <see cref="FieldKnowledge"/> cannot be used.</summary>
internal abstract record KnowledgeRefusal : Refusal
{
    public sealed record UnknownList(string Name, IReadOnlyList<string> Lists) : KnowledgeRefusal;

    public sealed record ListWithItself(string Name) : KnowledgeRefusal;

    public sealed record Contradiction(string First, string Second) : KnowledgeRefusal;

    public sealed record BoundTooLow(long Observed) : KnowledgeRefusal;

    public sealed record BoundWithSeparateStrata : KnowledgeRefusal;
}
