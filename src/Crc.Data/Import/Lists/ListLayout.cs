using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Lists;

/// <param name="Samples">A few of its values, by which a person can tell what it holds.</param>
internal sealed record ListColumn(int Position, string Heading, ColumnUse Use, IReadOnlyList<string> Samples);

/// <summary>Where a list stands in its file, and what each of its columns is taken to hold.</summary>
internal sealed class ListLayout
{
    private const int SampleSize = 3;
    private const int MaxHeadingsQuoted = 12;

    private readonly List<Row> preview;

    private ListLayout(SheetTable table, ListRequest request, ListChoices choices)
    {
        Table = table;
        Request = request;
        Choices = choices;
        var further = HeadingRows.FindFurther(table);
        LastHeadingRow = further.LastOrDefault(table.HeadingRow).Number;
        preview = [.. table.Preview.Skip(further.Count)];
        var wanted = request.Uses.ToHashSet();
        var recognition = new ColumnRecognition(table.Headings, HeadingRows.Combine(table, further), preview, choices.Columns);
        Columns =
        [
            .. recognition.Recognise([.. request.Categories.Select(category => category.Name)])
                .Select((use, at) => new ListColumn(at, table.Headings[at], wanted.Contains(use) ? use : ColumnUse.Ignored, SamplesOf(at)))
                .Where(column => column.Samples.Count > 0 || table.HeadingRow[column.Position].Length > 0),
        ];
    }

    /// <summary>The fields that say who somebody is.</summary>
    public static IReadOnlyList<Field> Identifying { get; } = [Field.Forename, Field.Surname, Field.DateOfBirth, Field.SharedNumber];

    public SheetTable Table { get; }

    public int LastHeadingRow { get; }

    public ListRequest Request { get; }

    public ListChoices Choices { get; }

    public IReadOnlyList<ListColumn> Columns { get; }

    public IEnumerable<ListColumn> Used => Columns.Where(column => column.Use != ColumnUse.Ignored);

    /// <summary>The wanted fields that have a column.</summary>
    public IReadOnlyList<Field> Fields => [.. Used.SelectMany(column => column.Use.Fields()).Intersect(Request.Fields).Order()];

    /// <summary>The required fields that have no column. An age stands in for a date of birth.</summary>
    public IReadOnlyList<Field> MissingFields =>
        [.. Request.Required.Except(Fields).Where(missing => missing != Field.DateOfBirth || !Fields.Contains(Field.Age))];

    /// <summary>What must be known before the columns mean anything: which of several lists to read, or in which code page.</summary>
    public ListReading? FileQuestion =>
        Table.LikelySheets.Count > 1 ? new SheetQuestion(Table.LikelySheets)
        : Table.Sheet.RivalCodePages is [_, ..] rivals ? new CodePageQuestion(rivals)
        : null;

    public static Outcome<ListLayout> Find(byte[] content, ListRequest request, ListChoices choices)
    {
        var found = SheetTable.Find(content, choices.File, (row, _) => HeadingsRecognised(row, choices));
        if (found.IsRefused)
        {
            return found.Refusal;
        }

        var table = found.Value;
        return table.Score == 0 && table.HeadingRow.Filled.Any(HeadingRows.LooksLikeData)
            ? new ListLayoutRefusal.NoHeadings(table.HeadingRow.Number)
            : new ListLayout(table, request, choices);
    }

    /// <summary>Why the columns, as they are assigned, cannot be read. Null if they can.</summary>
    public Refusal? FindFault() => FindRivals() ?? FindIncompleteBirthDate() ?? FindMissingColumn();

    private static int HeadingsRecognised(Row row, ListChoices choices)
    {
        // A title or a line of details ("Date: 1 March") has a known word too, but beside nothing or beside a value.
        var known = row.Filled.Count(cell =>
            HeadingRows.IsHeading(cell) || choices.Columns.Keys.Any(heading => CellText.AreAlike(heading, cell)));
        return known == 1 && (row.Filled.Any(HeadingRows.LooksLikeData) || row.Filled.First().EndsWith(':')) ? 0 : known;
    }

    private List<string> SamplesOf(int column) =>
        [.. preview.Select(row => row[column]).Where(cell => cell.Length > 0).Distinct().Take(SampleSize)];

    private bool Has(ColumnRole role) => Used.Any(column => column.Use.Role == role);

    private ListLayoutRefusal.RivalColumns? FindRivals()
    {
        var parts = new[] { ColumnRole.SurnamePrefix, ColumnRole.SecondSurname, ColumnRole.BirthDay, ColumnRole.BirthMonth };
        var clash = Used
            .Where(column => column.Use.Role != ColumnRole.Codes)
            .SelectMany(column => parts.Contains(column.Use.Role) || column.Use.Category is not null
                ? [(column.Use, column.Heading)]
                : column.Use.Fields().Select(field => (Use: ColumnUse.FromField(field), column.Heading)))
            .GroupBy(claim => claim.Use, claim => claim.Heading)
            .FirstOrDefault(claims => claims.Count() > 1);
        return clash is null ? null : new ListLayoutRefusal.RivalColumns(clash.Key, [.. clash]);
    }

    private ListLayoutRefusal.IncompleteBirthDate? FindIncompleteBirthDate()
    {
        var dayLacksMonth = Has(ColumnRole.BirthDay) && !Has(ColumnRole.BirthMonth);
        var monthLacksYear = Has(ColumnRole.BirthMonth) && !Has(ColumnRole.BirthYear);
        return dayLacksMonth || monthLacksYear ? new() : null;
    }

    private Refusal? FindMissingColumn()
    {
        if (MissingFields is [_, ..] missing)
        {
            return new ListLayoutRefusal.MissingColumns(missing);
        }

        return Fields.Any(Identifying.Contains)
            ? null
            : new ListLayoutRefusal.NoIdentifier([.. Columns.Select(column => column.Heading).Take(MaxHeadingsQuoted)]);
    }
}
