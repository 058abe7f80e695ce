using Crc.Data.Import.Files;

namespace Crc.Data.Import.Lists;

/// <summary>Picks, from the rows below a list's headings, those that are records.</summary>
internal sealed class ListRows(ListLayout layout)
{
    private readonly List<int> headings = [];
    private int shown;
    private int hidden;

    /// <summary>A filter may mark who belongs on the list, or may be what somebody last looked at.</summary>
    public ListReading? Question => hidden > 0 && layout.Choices.IncludesHiddenRows is null ? new HiddenRowsQuestion(hidden, shown) : null;

    public IEnumerable<ReadingNote> Notes
    {
        get
        {
            if (headings.Count > 0)
            {
                yield return new ReadingNote.RowsPassedOver(headings, More: 0);
            }

            if (hidden > 0)
            {
                yield return new ReadingNote.HiddenRows(hidden, layout.Choices.IncludesHiddenRows is true);
            }
        }
    }

    public Row? Select(Row row)
    {
        if (row.Number <= layout.LastHeadingRow)
        {
            headings.Add(row.Number);
            return null;
        }

        hidden += row.IsHidden ? 1 : 0;
        shown += row.IsHidden ? 0 : 1;
        return row.IsHidden && layout.Choices.IncludesHiddenRows is false ? null : row.WithMergedValues();
    }
}
