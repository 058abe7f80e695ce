namespace Crc.Analysis.Tables;

/// <summary>Why the data cannot be pooled, split, divided or restricted as asked.</summary>
internal abstract record TabulationRefusal : Refusal
{
    public sealed record UnknownList(string Name, IReadOnlyList<string> Lists) : TabulationRefusal;

    public sealed record ListNamedTwice(string Name) : TabulationRefusal;

    public sealed record MergedNameTaken(string Name) : TabulationRefusal;

    public sealed record TableCannotBeSplit : TabulationRefusal;

    public sealed record UnknownListToSplit(string Name, IReadOnlyList<string> Lists) : TabulationRefusal;

    public sealed record NoWayToSplit : TabulationRefusal;

    public sealed record NoListToSplit : TabulationRefusal;

    public sealed record NothingToSplitBy(string List) : TabulationRefusal;

    public sealed record PartNameTaken : TabulationRefusal;

    public sealed record TooManyParts(int Lists, int Max) : TabulationRefusal;

    /// <param name="Smallest">Pooling these would bring the lists within the limit.</param>
    public sealed record TooManyAgencies(int Lists, int Max, IReadOnlyList<string> Smallest) : TabulationRefusal;

    public sealed record TooFewLists : TabulationRefusal;

    public sealed record NobodyInTable : TabulationRefusal;

    public sealed record UnknownVariable(string Name, IReadOnlyList<string> Variables) : TabulationRefusal;

    public sealed record TooManyStrata(IReadOnlyList<string> Variables, int MaxStrata, int MaxVariables) : TabulationRefusal;

    public sealed record StratumNeverKnown(IReadOnlyList<string> Variables) : TabulationRefusal;

    public sealed record SubgroupCutsLevel(Restriction Subgroup, string Level, IReadOnlyList<string> Levels) : TabulationRefusal;

    public sealed record SubgroupIsEmpty(string Variable, string Level, IReadOnlyList<string> Levels) : TabulationRefusal;
}
