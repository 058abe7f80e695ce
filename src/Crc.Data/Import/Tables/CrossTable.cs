using Crc.Analysis;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Tables;

/// <summary>
/// One list along the top and another down the side, perhaps in layers: a textbook's two-by-two table, and what SPSS's Crosstabs,
/// Stata's tabulate, R's table and a pivot table give.
/// </summary>
internal static class CrossTable
{
    private static readonly string[] Prepositions = ["in", "on", "by", "at", "to", "en", "dans", "im"];

    /// <returns>The table with a column for each list; null if the rows are not laid out in this way.</returns>
    public static CountTable? Find(List<Row> rows)
    {
        var firstWithNumbers = rows.FindIndex(row => row.Filled.Any(IsNumber));
        for (var index = 0; index <= firstWithNumbers; index++)
        {
            var headings = rows[index];
            var width = headings.Width - (headings.Width > 0 && TotalWords.IsTotal(headings[headings.Width - 1]) ? 1 : 0);
            var above = index > 0 ? rows[index - 1] : new Row(0, []);
            if (width >= 3 && FindOpposites(headings[width - 2], headings[width - 1]) is { } across
                && Rearrange(above, headings, rows[(index + 1)..], width - 2, across) is { } table)
            {
                return table;
            }
        }

        return null;
    }

    /// <param name="first">The first of the two columns of counts.</param>
    private static CountTable? Rearrange(Row above, Row headings, List<Row> below, int first, Opposites across)
    {
        var body = below.FindAll(row => row[first] is not "" || row[first + 1] is not "");
        var nameAbove = above.Cells.Skip(first).FirstOrDefault(cell => cell is not "" && !TotalWords.IsTotal(cell));

        // R's ftable and pandas put the name of the list along the top beside its values, and the other names in the next row.
        if (nameAbove is null && below is [var names, ..] && names.Filled.Count() == first && !names.Filled.Any(IsNumber)
            && !names.Filled.Any(cell => Presence.Parse(cell) is not null) && headings[first - 1] is not "")
        {
            var moved = headings with { Cells = [.. names.Filled, .. headings.Cells.Skip(first)] };
            var top = above with { Cells = [.. names.Filled.Select(_ => ""), headings[first - 1]] };
            return Rearrange(top, moved, below[1..], first, across);
        }

        // Y and N may be the names of lists, and a row of data may end in 1 and 0.
        var isDoubtful = (nameAbove is null && headings[first] is [var letter] && char.IsLetter(letter))
            || headings.Cells.Take(first).Any(cell => IsNumber(cell) || (Presence.Parse(cell) is not null && cell.Length > 1))
            || !body.Exists(row => WholeNumbers.Number(row[first]) > 2 || WholeNumbers.Number(row[first + 1]) > 2);
        var side = Enumerable.Range(0, first).LastOrDefault(column => FindOpposites(Labels(body, column)) is not null, -1);
        if (isDoubtful || side < 0)
        {
            return null;
        }

        // SPSS writes each variable's name in a column of its own, to the left of its values.
        bool HoldsName(int column) => column >= 0 && column < side && headings[column] is "" && Labels(body, column).Count == 1;
        string NameOf(int column) => HoldsName(column - 1) ? Labels(body, column - 1)[0] : Pick(headings[column], above[column]);

        var down = FindOpposites(Labels(body, side))!;
        var downName = Pick(down.Name, NameOf(side), "A");
        var acrossName = Pick(across.Name, nameAbove ?? "", downName is "B" ? "A" : "B");
        var filled = FillDown(body, side, HoldsName).FindAll(row => row[side] is not "" && !TotalWords.IsTotal(row[side]));
        Column[] columns =
        [
            .. Enumerable.Range(0, side).Where(column => !HoldsName(column)).Select(column =>
                CountTable.CreateColumn(Pick(NameOf(column), SheetTable.ColumnLetter(column + 2)), filled.Select(row => row[column]))),
            CountTable.CreateColumn(downName, filled.Select(row => down.Mark(row[side]))),
            .. new[] { first, first + 1 }.Select(column => CountTable.CreateColumn(headings[column], filled.Select(row => row[column]))),
        ];
        Message[] notes = [new CountTableNote.CrossTabulated(downName, acrossName)];
        return new CountTable(columns, filled.ConvertAll(row => row.Number), notes)
            .Unpivot([acrossName], [.. columns[^2..].Select(column => (column, new[] { across.Mark(column.Heading) }))]);
    }

    /// <summary>Gives each row the labels of its layers.</summary>
    private static List<Row> FillDown(List<Row> body, int side, Func<int, bool> holdsName)
    {
        var layers = new string[side];
        Array.Fill(layers, "");
        return body.ConvertAll(row =>
        {
            for (var column = 0; column < side; column++)
            {
                var isTotal = holdsName(column - 1) && TotalWords.IsTotal(row[column - 1]);
                layers[column] = isTotal ? row[column - 1] : Pick(row[column], layers[column]);
            }

            return row with { Cells = [.. layers, .. row.Cells.Skip(side)] };
        });
    }

    private static bool IsNumber(string cell) => WholeNumbers.Number(cell) is not null;

    private static string Pick(params string[] names) => Array.Find(names, name => name is not "") ?? "";

    private static List<string> Labels(List<Row> body, int column) =>
    [
        .. body.Select(row => row[column])
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Where(cell => cell is not "" && !TotalWords.IsTotal(cell)),
    ];

    private static Opposites? FindOpposites(List<string> labels) => labels is [var one, var other] ? FindOpposites(one, other) : null;

    /// <summary>Reads "Yes" and "No", "Police: yes" and "Police: no", or "In hospital" and "Not in hospital".</summary>
    private static Opposites? FindOpposites(string one, string other)
    {
        if (Presence.Parse(one) is { } isOn && Presence.Parse(other) == !isOn)
        {
            return new("", isOn ? one : other);
        }

        static string[] Words(string label) => label.Split([' ', ':', '=', '_', '(', ')'], StringSplitOptions.RemoveEmptyEntries);
        var shared = Words(one).Intersect(Words(other), StringComparer.OrdinalIgnoreCase).ToList();
        bool? Says(string label) => Words(label).Except(shared, StringComparer.OrdinalIgnoreCase).ToList() switch
        {
            [] => true,
            [var word] => CellText.Key(word) is "not" or "nicht" or "niet" or "pas" ? false : Presence.Parse(word),
            _ => null,
        };

        var name = string.Join(' ', shared.Except(Prepositions, StringComparer.OrdinalIgnoreCase));

        // "List 1" and "List 2" are two lists.
        return name is not "" && !one.Contains('2') && !other.Contains('2') && Says(one) is { } says && Says(other) == !says
            ? new(name, says ? one : other)
            : null;
    }

    /// <param name="Name">The list's name, if the two labels hold it.</param>
    private sealed record Opposites(string Name, string Present)
    {
        public string Mark(string label) => label.Equals(Present, StringComparison.OrdinalIgnoreCase) ? "1" : "0";
    }
}
