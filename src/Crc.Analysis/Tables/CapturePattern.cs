namespace Crc.Analysis.Tables;

/// <summary>The lists that a person is on, which is also one cell of a capture table.</summary>
internal readonly record struct CapturePattern
{
    /// <param name="mask">Bit i stands for list i.</param>
    public CapturePattern(int mask)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(mask);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(mask, 1 << CaptureTable.MaxLists);
        Mask = mask;
    }

    /// <summary>On no list: the cell that is estimated.</summary>
    public static CapturePattern Unseen => default;

    /// <summary>The pattern as bits, which is also its index among a stratum's counts.</summary>
    public int Mask { get; }

    public int ListCount => Bits.Count(Mask);

    /// <summary>The indexes of its lists, in order.</summary>
    public IEnumerable<int> Lists => Bits.Members(Mask);

    public static CapturePattern Only(int list)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(list);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(list, CaptureTable.MaxLists);
        return new(1 << list);
    }

    /// <summary>The observable patterns in reading order: each list alone, then the pairs in column order, and so on.</summary>
    public static IEnumerable<CapturePattern> Observable(int lists) => Enumerable.Range(1, (1 << lists) - 1)
        .Select(mask => new CapturePattern(mask))
        .OrderBy(pattern => pattern.ListCount)
        .ThenByDescending(pattern => pattern.Lists.Sum(list => 1 << (lists - list)));

    /// <summary>Every pair of lists, in column order: 1–2, 1–3, …, 2–3, ….</summary>
    public static IEnumerable<CapturePattern> Pairs(int lists) => Bits.Pairs(lists).Select(mask => new CapturePattern(mask));

    public bool Includes(int list) => (Mask & (1 << list)) != 0;

    /// <summary>Whether it has every list of the other, and perhaps more.</summary>
    public bool Contains(CapturePattern other) => (Mask & other.Mask) == other.Mask;
}
