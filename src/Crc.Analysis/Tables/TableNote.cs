namespace Crc.Analysis.Tables;

/// <summary>How the analysed table was made from the data.</summary>
internal abstract record TableNote : Note
{
    public sealed record Pooled(string List, IReadOnlyList<string> Sources) : TableNote;

    public sealed record LeftOut(IReadOnlyList<string> Sources) : TableNote;

    public sealed record Split(IReadOnlyList<string> Lists, SplitBy By) : TableNote;

    /// <summary>Each month is given by its first day.</summary>
    public sealed record Period(int Number, DateOnly FirstMonth, DateOnly LastMonth) : TableNote;

    /// <summary>Records of a split list that lack the date or type to place them by.</summary>
    public sealed record Unplaced(int Records, SplitBy By) : TableNote;

    public sealed record Subgroup(IReadOnlyList<Restriction> Restrictions, bool HasPopulation) : TableNote;
}
