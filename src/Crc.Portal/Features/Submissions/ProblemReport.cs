using Crc.Data.Import;
using Crc.Data.Import.Lists;
using Crc.Portal.Reports.Content;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Submissions;

/// <summary>A list's problems by row. They name no one, so the download is safe to pass to whoever will correct the file.</summary>
internal static class ProblemReport
{
    private const int Shown = 15;

    private static readonly Column[] Columns = [Column.Number("Row"), new("Field"), new("Problem, and what to do")];

    public static Table FirstRows(IReadOnlyList<RowProblem> problems) => new(
        problems.Count > Shown
            ? $"The first {Shown} of {Format.Count(problems.Count)} problems"
            : Crc.Analysis.OldFormat.Counted(problems.Count, "problem"),
        Columns,
        [.. problems.Take(Shown).Select(problem => new Row([.. Cells(problem)]))],
        "Rows are numbered as a spreadsheet shows them.");

    public static FileContentResult Download(IEnumerable<RowProblem> problems) =>
        new(SafeCsv.ForDownload(problems.Select(Cells).Prepend(Columns.Select(column => column.Header))), "text/csv")
        {
            FileDownloadName = "problems.csv",
        };

    private static string[] Cells(RowProblem problem) => [$"{problem.Row}", problem.Field?.Label() ?? "", problem.Message];
}
