using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>Gives the value that a field has in the row at an index of the table's body.</summary>
internal delegate T? FieldValues<out T>(int index);

/// <summary>The loaded columns of a list, and the problems and notes that reading them brings up.</summary>
internal sealed class ListCells(ListLayout layout, TableBody body)
{
    public List<RowProblem> Problems { get; } = [];

    public List<ReadingNote> Notes { get; } = [.. layout.Table.Sheet.Notes, .. body.Notes];

    public ListRequest Request => layout.Request;

    public IEnumerable<Column> All(ColumnUse use) => layout.Used.Where(column => column.Use == use).Select(column => body[column.Position]);

    public Column? Find(ColumnRole role) => All(new ColumnUse(role)).FirstOrDefault();

    /// <summary>Makes one column of several, row by row.</summary>
    public Column Combine(string heading, Func<int, string> cellAt)
    {
        var combined = new Column(heading);
        for (var index = 0; index < body.RowNumbers.Count; index++)
        {
            combined.Add(cellAt(index));
        }

        return combined;
    }

    public FieldValues<T> Read<T>(Field? field, Column? column, Func<string, Parsed<T>> parse) =>
        Read(field, column, column?.Values.Select(parse).ToArray());

    /// <param name="meanings">One for each of the column's different values.</param>
    public FieldValues<T> Read<T>(Field? field, Column? column, Parsed<T>[]? meanings)
    {
        if (column is null || meanings is null || (field is { } named && !Request.Fields.Contains(named)))
        {
            return _ => default;
        }

        for (var position = 0; position < meanings.Length; position++)
        {
            if (CellText.IsError(column.Values[position]))
            {
                meanings[position] = new(default, new CellProblem.FormulaError());
            }
        }

        var ifBlank = field is { } required && Request.Required.Contains(required) ? new CellProblem.Blank() : null;
        for (var index = 0; index < column.Length; index++)
        {
            var (value, problem) = meanings[column.PositionOf(index)];
            if ((problem ?? (EqualityComparer<T>.Default.Equals(value, default) ? ifBlank : null)) is { } message)
            {
                Problems.Add(new RowProblem(body.RowNumbers[index], field, message));
            }
        }

        return index => meanings[column.PositionOf(index)].Value;
    }
}
