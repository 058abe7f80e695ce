using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>Rows of cells, from a text file or one sheet of a workbook. They are streamed, so that only what is wanted is held.</summary>
internal abstract class Sheet
{
    private bool wasGarbled;

    /// <summary>Empty for a text file.</summary>
    public virtual string Name => "";

    public virtual bool IsHidden => false;

    /// <summary>Whether a date's serial number counts from 1904, as in workbooks from old Macs.</summary>
    public virtual bool CountsDaysFrom1904 => false;

    /// <summary>What was assumed in order to read the rows that have been scanned.</summary>
    public virtual IReadOnlyList<ReadingNote> Notes => wasGarbled ? [new ReadingNote.GarbledTextRepaired()] : [];

    /// <summary>The code pages between which the file's spelling does not decide. Empty when it does.</summary>
    public virtual IReadOnlyList<CodePageReading> RivalCodePages => [];

    /// <summary>How each code page would read the file. Empty for a workbook, and for Unicode.</summary>
    public virtual IReadOnlyList<CodePageReading> ShowCodePages() => [];

    /// <summary>Hands over each row that is not blank, until <paramref name="visit"/> returns false.</summary>
    /// <returns>Why the sheet could not be read that far, if it could not.</returns>
    public Refusal? Scan(Func<Row, bool> visit)
    {
        var rows = 0;
        Refusal? pastLimit = null;
        var damage = ScanRaw(row =>
        {
            pastLimit = Tidy(row);
            if (pastLimit is null && row.Width > 0 && rows++ > FileLimits.MaxRows)
            {
                pastLimit = FileLimits.TooManyRows;
            }

            return pastLimit is null && (row.Width == 0 || visit(row));
        });
        return pastLimit ?? damage;
    }

    protected abstract Refusal? ScanRaw(Func<Row, bool> visit);

    private Refusal? Tidy(Row row)
    {
        foreach (ref var cell in row.Cells.AsSpan())
        {
            if (cell.Length > FileLimits.MaxCellLength)
            {
                return FileLimits.CellTooLong(row.Number);
            }

            if (GarbledText.Repair(cell) is { } repaired)
            {
                cell = repaired;
                wasGarbled = true;
            }

            cell = CellText.Tidy(cell);
        }

        return row.Width > FileLimits.MaxColumns ? FileLimits.TooManyColumns : null;
    }
}
