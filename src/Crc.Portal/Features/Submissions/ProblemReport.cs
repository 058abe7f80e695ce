using System.Globalization;
using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;
using Crc.Portal.Reports.Content;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Submissions;

/// <summary>A list's problems by row. They name no one, so the download is safe to pass to whoever will correct the file.</summary>
internal static class ProblemReport
{
    private const int Shown = 15;

    private static Column[] Columns => [Column.Number(T("Row")), new(T("Field")), new(T("Problem, and what to do"))];

    public static Table FirstRows(IReadOnlyList<RowProblem> problems) => new(
        Caption(problems.Count),
        Columns,
        [.. Describe(problems.Take(Shown)).Select(cells => new Row([.. cells]))],
        T("Rows are numbered as a spreadsheet shows them."));

    public static FileContentResult Download(IEnumerable<RowProblem> problems)
    {
        var rows = Describe(problems).Prepend([.. Columns.Select(column => column.Header)]);
        return new(SafeCsv.ForDownload(rows, Language.Current.CellDelimiter), "text/csv") { FileDownloadName = "problems.csv" };
    }

    private static string Caption(int count) => count > Shown
        ? Plural(count, $"The first {Shown} of {count:N0} problem", $"The first {Shown} of {count:N0} problems")
        : Plural(count, $"{count:N0} problem", $"{count:N0} problems");

    /// <summary>A row's number is a name and not a quantity, so it is written as a spreadsheet writes it, without separators.</summary>
    private static IEnumerable<string[]> Describe(IEnumerable<RowProblem> problems)
    {
        var labels = Enum.GetValues<Field>().ToDictionary(field => field, field => field.Label());
        return problems.InWords().Select(problem => new[]
        {
            problem.Row.ToString(CultureInfo.InvariantCulture),
            problem.Field is { } field ? labels[field] : "",
            problem.Message,
        });
    }
}
