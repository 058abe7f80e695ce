using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;
using Crc.Data.Import.Values;

namespace Crc.Data.Import.Lists;

/// <summary>Gives the value that a field has in the row at an index of the table's body.</summary>
internal delegate T? FieldValues<out T>(int index);

/// <summary>The loaded columns of a list, and the problems and notes that reading them brings up.</summary>
internal sealed class ListCells
{
    private readonly ListLayout layout;
    private readonly TableBody body;
    private readonly Dictionary<int, Column> columns;

    public ListCells(ListLayout layout, TableBody body)
    {
        this.layout = layout;
        this.body = body;
        columns = layout.Used.ToDictionary(column => column.Position, column => body[column.Position]);
        Notes = [.. layout.Table.Sheet.Notes, .. body.Notes];
        JoinVisits();
    }

    public List<RowProblem> Problems { get; } = [];

    public List<ReadingNote> Notes { get; }

    public ListRequest Request => layout.Request;

    public IEnumerable<Column> All(ColumnUse use) =>
        layout.Used.Where(column => column.Use == use).Select(column => columns[column.Position]);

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

    private void JoinVisits()
    {
        if (Find(ColumnRole.Ref) is not { } references)
        {
            return;
        }

        var identifiers = layout.Used.Where(column => column.Use.Fields().Any(ListLayout.Identifying.Contains));
        var visits = new VisitRows(references, [.. identifiers.Select(column => columns[column.Position])], Find(ColumnRole.EventDate));
        if (visits.Count == 0)
        {
            return;
        }

        Notes.Add(new ReadingNote.VisitRowsJoined(references.Heading, visits.Count));
        foreach (var (position, _, use, _) in layout.Used)
        {
            columns[position] = visits.Fill(columns[position], isShared: use.Role is not (ColumnRole.Codes or ColumnRole.RecordType));
        }
    }
}
