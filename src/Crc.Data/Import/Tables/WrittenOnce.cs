using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Tables;

/// <summary>
/// Labels that are written only in the first row of their group, as in merged cells, pivot tables and printed reports. A blank can also
/// mean "not known", so it is filled only where each label starts one group, and the rows then all differ.
/// </summary>
internal sealed class WrittenOnce
{
    private readonly CountTable table;
    private readonly List<Column> labels;
    private readonly bool hasCounts;

    // The rows in which a column that has been filled starts a new group.
    private readonly bool[] startsGroup;

    private WrittenOnce(CountTable table, List<Column> labels, bool hasCounts)
    {
        this.table = table;
        this.labels = labels;
        this.hasCounts = hasCounts;
        startsGroup = new bool[table.RowNumbers.Count];
    }

    /// <param name="counts">The columns of numbers of people. A table with a row for each person has none.</param>
    public static Outcome<CountTable> Fill(CountTable table, IReadOnlyList<Column> counts) =>
        new WrittenOnce(table, [.. table.Columns.Except(counts)], counts.Count > 0).Fill();

    private static bool IsList(Column column) =>
        !TableHeadings.IsStratum(column.Heading)
        && column.Values.All(cell => cell is "" || Presence.Parse(cell) is not null || TotalWords.IsTotal(cell));

    private static int CountBlanks(Column column) => column.CountCells(cell => cell is "");

    private Outcome<CountTable> Fill()
    {
        var filled = new Dictionary<Column, Column>();
        foreach (var column in labels.Where(column => column.Values.Contains("")))
        {
            if (IsWrittenOnce(column))
            {
                filled[column] = FillDown(column);
            }
        }

        if (hasCounts && filled.Count > 0 && !RowsDiffer([.. labels.Select(column => filled.GetValueOrDefault(column, column))]))
        {
            filled.Clear();
        }

        if (labels.Except(filled.Keys).FirstOrDefault(IsUnclear) is { } unclear)
        {
            return new CountTableRefusal.BlankLabels(table.RowNumbers[unclear.FindCell(cell => cell is "")], unclear.Heading);
        }

        return filled.Aggregate(table, (result, pair) => result.Replace(pair.Key, pair.Value))
            .Noting(filled.Keys.Select(column => new CountTableNote.FilledDown(column.Heading)));
    }

    private bool IsWrittenOnce(Column column)
    {
        var left = labels.TakeWhile(other => other != column).ToList();
        var isSparse = CountBlanks(column) * 2 >= column.Length;
        var mayBe = IsList(column)
            ? hasCounts
                && column.Values.Any(cell => Presence.Parse(cell) is false)
                && table.Rows.All(row => column[row] is not "" || IsTotal(row) || left.TrueForAll(other => other[row] is ""))
            : isSparse || (hasCounts && left is []);
        return mayBe && column[0] is not "" && EachLabelStartsOneGroup(column)
            && table.Rows.Any(row => column[row] is "" && !startsGroup[row] && !IsTotal(row));
    }

    private bool EachLabelStartsOneGroup(Column column)
    {
        var seen = new HashSet<string>(Spelling.Comparer);
        foreach (var row in table.Rows)
        {
            if (startsGroup[row])
            {
                seen.Clear();
            }

            if (column[row] is not "" && !seen.Add(column[row]) && !TotalWords.IsTotal(column[row]))
            {
                return false;
            }
        }

        return true;
    }

    private Column FillDown(Column column)
    {
        var filled = new Column(column.Heading);
        var label = "";
        foreach (var row in table.Rows)
        {
            label = column[row] is not "" || startsGroup[row] ? column[row] : label;
            startsGroup[row] |= column[row] is not "";
            filled.Add(label);
        }

        return filled;
    }

    private bool IsTotal(int row) => labels.Exists(column => TotalWords.IsTotal(column[row]));

    private bool RowsDiffer(List<Column> columns)
    {
        var seen = new HashSet<int>(new RowComparer(columns));
        return table.Rows.All(row => seen.Add(row) || IsTotal(row));
    }

    /// <summary>A stratum that is mostly blank, with a label here and there: in the middle of its group, perhaps.</summary>
    private bool IsUnclear(Column column) =>
        hasCounts
        && TableHeadings.IsStratum(column.Heading)
        && CountBlanks(column) * 2 > column.Length
        && table.Rows.Skip(1).All(row => column[row] is "" || column[row - 1] is "");
}
