using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Portal.Reports.Content;

namespace Crc.Portal.Features.Submissions;

/// <summary>Records with their identifiers, for the people who supplied them. Months are spelled out, so a misread date shows.</summary>
internal static class RecordTable
{
    public static Table Create(string caption, ListRequest request, IReadOnlyList<PersonRecord> records)
    {
        var columns = FilledColumns(request, records);
        return new Table(
            caption,
            [Column.Number(T("Row")), .. columns.Select(column => new Column(column.Heading(request)))],
            [.. records.Select(record => new Row([$"{record.Row}", .. columns.Select(column => Show(column, record))]))]);
    }

    public static List<RequestedColumn> FilledColumns(ListRequest request, IReadOnlyList<PersonRecord> records) =>
        [.. request.Columns.Where(column => records.Any(record => column.ValueIn(record) is not null))];

    public static string Show(RequestedColumn column, PersonRecord record) => (column.Field, record) switch
    {
        (Field.DateOfBirth, { DateOfBirth: { } born }) => Format.Date(born),
        (Field.EventDate, { EventDate: { } seen }) => Format.Date(seen),
        _ => column.ValueIn(record) ?? Format.Missing,
    };
}
