using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Features.Submissions;

/// <summary>Records with their identifiers, for the people who supplied them. Months are spelled out, so a misread date shows.</summary>
internal static class RecordTable
{
    public static Table Of(string caption, ListRequest request, IReadOnlyList<PersonRecord> records)
    {
        var columns = FilledColumns(request, records);
        return new Table(
            caption,
            [Column.Number("Row"), .. columns.Select(column => new Column(column.Heading))],
            [.. records.Select(record => new Row([$"{record.Row}", .. columns.Select(column => Cell(column, record))]))]);
    }

    public static List<TemplateColumn> FilledColumns(ListRequest request, IReadOnlyList<PersonRecord> records) =>
        [.. ListTemplate.Columns(request).Where(column => records.Any(record => column.ValueIn(record) is not null))];

    public static string Cell(TemplateColumn column, PersonRecord record) => (column.Field, record) switch
    {
        (Field.DateOfBirth, { DateOfBirth: { } born }) => Format.Date(born),
        (Field.EventDate, { EventDate: { } seen }) => Format.Date(seen),
        _ => column.ValueIn(record) ?? Format.Missing,
    };
}
