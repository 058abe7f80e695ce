using Crc.Analysis.Tables;

namespace Crc.Analysis.Shrinkage;

/// <summary>What is known of two lists apart from the table. Stored by name.</summary>
internal enum PairRelation
{
    /// <summary>The agencies refer people to each other, so the lists overlap more than chance would have it.</summary>
    Referral,

    /// <summary>The agencies work independently, so the pair has no large term of its own.</summary>
    Independent,
}

internal sealed record KnownPair(string First, string Second, PairRelation Relation);

/// <summary>What a coordinator knows that no table shows. It becomes part of the prior.</summary>
internal sealed record FieldKnowledge
{
    public static FieldKnowledge None { get; } = new();

    public IReadOnlyList<KnownPair> Pairs { get; init; } = [];

    /// <summary>The most people that there can be, such as the area's whole population.</summary>
    public long? MaxTotal { get; init; }

    public bool IsEmpty() => Pairs.Count == 0 && MaxTotal is null;

    /// <summary>Why it cannot be true of this table; null if it can.</summary>
    public KnowledgeRefusal? Check(CaptureTable table)
    {
        if (Pairs.SelectMany(pair => new[] { pair.First, pair.Second }).FirstOrDefault(name => table.Lists.Find(name) is null) is { } name)
        {
            return new KnowledgeRefusal.UnknownList(name, table.Lists);
        }

        if (Pairs.FirstOrDefault(pair => Bits.Count(FindPattern(pair, table.Lists)) < 2) is { } single)
        {
            return new KnowledgeRefusal.ListWithItself(single.First);
        }

        var byPattern = Pairs.GroupBy(pair => FindPattern(pair, table.Lists));
        if (byPattern.FirstOrDefault(same => same.DistinctBy(pair => pair.Relation).Count() > 1)?.First() is { } contradicted)
        {
            return new KnowledgeRefusal.Contradiction(contradicted.First, contradicted.Second);
        }

        return MaxTotal <= table.Observed ? new KnowledgeRefusal.BoundTooLow(table.Observed) : null;
    }

    /// <summary>The relations by capture pattern. A pair of which one list is not among these is passed over.</summary>
    public Dictionary<int, PairRelation> FindRelations(IReadOnlyList<string> lists) => Pairs
        .Where(pair => Bits.Count(FindPattern(pair, lists)) == 2)
        .DistinctBy(pair => FindPattern(pair, lists))
        .ToDictionary(pair => FindPattern(pair, lists), pair => pair.Relation);

    /// <summary>What was assumed, with the lists named as the table names them.</summary>
    public IEnumerable<Note> Describe(IReadOnlyList<string> lists)
    {
        foreach (var (pattern, relation) in FindRelations(lists))
        {
            yield return new KnowledgeNote.Pair(lists[Bits.First(pattern)], lists[Bits.Last(pattern)], relation);
        }

        if (MaxTotal is { } max)
        {
            yield return new KnowledgeNote.Bound(max);
        }
    }

    private static int FindPattern(KnownPair pair, IReadOnlyList<string> lists) =>
        (1 << lists.Find(pair.First) ?? 0) | (1 << lists.Find(pair.Second) ?? 0);
}
