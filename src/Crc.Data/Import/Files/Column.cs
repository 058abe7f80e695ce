using System.Runtime.InteropServices;
using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>The cells of one column. Each different text is held once, so it is also interpreted once and shared by its rows.</summary>
internal sealed class Column(string heading)
{
    private const int ManyValues = 50_000;

    private readonly Dictionary<string, int> positions = [];
    private readonly Dictionary<ShortText, int> positionsOfShort = [];
    private readonly List<string> values = [];
    private readonly List<int> cells = [];
    private int[]? counts;

    public string Heading => heading;

    /// <summary>The different texts, in order of first appearance. When nearly all of very many differ, one may be there twice.</summary>
    public IReadOnlyList<string> Values => values;

    /// <summary>How many cells hold each of <see cref="Values"/>.</summary>
    public IReadOnlyList<int> Counts => counts ??= CountValues();

    public int Length => cells.Count;

    public string this[int index] => values[cells[index]];

    /// <summary>Where in <see cref="Values"/> a cell's text is.</summary>
    public int PositionOf(int index) => cells[index];

    public int CountCells(Func<string, bool> matches) => values.Select((value, position) => matches(value) ? Counts[position] : 0).Sum();

    /// <returns>The index of the first cell that matches, or -1.</returns>
    public int FindCell(Predicate<string> matches) => cells.IndexOf(values.FindIndex(matches));

    public void Add(string text)
    {
        // A column of references never repeats itself, and looking each one up would take longer than all else in reading it.
        var isWorthPooling = values.Count < ManyValues || values.Count * 10L < cells.Count * 9L;
        var position = isWorthPooling ? FindOrReserve(text) : values.Count;
        if (position == values.Count)
        {
            values.Add(text);
        }

        cells.Add(position);
        counts = null;
    }

    private int FindOrReserve(string text)
    {
        bool isKnown;
        ref var position = ref ShortText.TryCreate(text, out var packed)
            ? ref CollectionsMarshal.GetValueRefOrAddDefault(positionsOfShort, packed, out isKnown)
            : ref CollectionsMarshal.GetValueRefOrAddDefault(positions, text, out isKnown);
        return isKnown ? position : position = values.Count;
    }

    private int[] CountValues()
    {
        var found = new int[values.Count];
        foreach (var position in cells)
        {
            found[position]++;
        }

        return found;
    }
}
