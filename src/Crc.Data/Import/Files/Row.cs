namespace Crc.Data.Import.Files;

/// <summary>One row of tidied cells. An empty cell, and any cell past the end, is the empty string.</summary>
/// <param name="Number">The row that a spreadsheet shows.</param>
internal readonly record struct Row(int Number, string[] Cells)
{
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
}
