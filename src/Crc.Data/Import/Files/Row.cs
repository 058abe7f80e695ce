namespace Crc.Data.Import.Files;

/// <summary>One row of tidied cells. An empty cell, and any cell past the end, is the empty string.</summary>
/// <param name="Number">The row that a spreadsheet shows.</param>
internal readonly record struct Row(int Number, string[] Cells)
{
    /// <summary>Whether a filter, or the workbook's author, has hidden the row.</summary>
    public bool IsHidden { get; init; }

    /// <summary>By column, the text of each merged cell that begins in a row above and covers this one. Null when there is none.</summary>
    public IReadOnlyDictionary<int, string>? MergedFromAbove { get; init; }

    public string this[int column] => column < Cells.Length ? Cells[column] : "";

    public IEnumerable<string> Filled => Cells.Where(cell => cell.Length > 0);

    /// <summary>The number of cells up to the last one that is filled.</summary>
    public int Width
    {
        get
        {
            var width = Cells.Length;
            while (width > 0 && Cells[width - 1].Length == 0)
            {
                width--;
            }

            return width;
        }
    }

    /// <summary>The row as a reader sees it, with the text of each cell that is merged from above.</summary>
    public Row WithMergedValues()
    {
        if (MergedFromAbove is not { } merged)
        {
            return this;
        }

        var own = this;
        var width = Math.Max(Cells.Length, merged.Keys.Max() + 1);
        return this with { Cells = [.. Enumerable.Range(0, width).Select(column => merged.GetValueOrDefault(column) ?? own[column])] };
    }
}
