using ClosedXML.Excel;
using Crc.Analysis;
using Crc.Analysis.Tables;
using Crc.Data.Import;
using Crc.Data.Import.Tables;

namespace Crc.Portal.Features.Tables;

/// <summary>An empty workbook with a row for each district and a column for each combination of lists.</summary>
/// <param name="asksForTotals">Whether each list has a column for everyone on it, in place of one for those on it alone.</param>
internal sealed class DistrictTemplate(CountsForm lists, bool asksForTotals)
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private const int HeadingRow = 7;
    private const int LastRow = HeadingRow + 1000;

    public Refusal? FindProblem() => lists.ProblemWithNames() ?? (FindReadableHeadings() is not null ? null : new WordedRefusal(T("""
        Headings made from these names could be misread. Choose names that are not made up of one another, and have no words such as
        "only", "total" or "percent".
        """)));

    public byte[] WriteWorkbook()
    {
        using var workbook = new XLWorkbook();
        var sheet = workbook.AddWorksheet();
        string[] labels = [T("District"), T("Region"), T("Sex"), T("Age")];
        string[] headings = [.. labels, .. FindReadableHeadings()!, T("Population")];
        foreach (var (index, heading) in headings.Index())
        {
            var isOptional = (index > 0 && index < labels.Length) || index == headings.Length - 1;
            sheet.Column(index + 1).Width = index == 0 ? 24 : 14;
            var style = sheet.Cell(HeadingRow, index + 1).SetValue(heading).Style;
            style.Font.SetBold(!isOptional).Fill.SetBackgroundColor(XLColor.FromHtml(isOptional ? "#f3f5f5" : "#cfe3e5"));
            style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        }

        // As text, an age band such as 10-14 is not turned into a date.
        sheet.Columns(1, labels.Length).Style.NumberFormat.Format = "@";
        var counts = sheet.Range(HeadingRow + 1, labels.Length + 1, LastRow, headings.Length).CreateDataValidation();
        counts.WholeNumber.EqualOrGreaterThan(0);
        counts.ErrorStyle = XLErrorStyle.Warning;
        counts.ErrorMessage = T("Enter a whole number, or 0 for nobody.");

        foreach (var (index, line) in Instruct().Index())
        {
            sheet.Cell(index + 1, 1).SetValue(line);
        }

        sheet.Row(HeadingRow).Height = 16 * Math.Max(2, Math.Ceiling(headings.Max(heading => heading.Length) / 11.0));
        sheet.SheetView.FreezeRows(HeadingRow);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private string[] Instruct() =>
    [
        T("Fill in one row for each district. To divide a district by sex or age, give it a row for each group."),
        asksForTotals
            ? T("A list's total is everyone on it, such as all who were handed that object. In the other columns, count each person once.")
            : T("Count each person once, in the column for exactly the lists that they are on."),
        T("Write 0 where there is nobody. If a list was not used in a district, leave every column with that list empty."),
        T("The pale columns are optional. The population is all the people who live there, of that row's sex and age."),
        T("Write no names of people in this workbook."),
    ];

    private bool IsTotal(CapturePattern pattern) => asksForTotals && pattern.ListCount == 1;

    private string Head(CapturePattern pattern) =>
        IsTotal(pattern) ? T($"{lists.Names()[pattern.Lists.First()]} total") : lists.Label(pattern);

    /// <summary>The reader may not know a language's words for "only" and "total", and English headings then take their place.</summary>
    private string[]? FindReadableHeadings() =>
        new[] { Language.Current, Language.English }.Select(WriteHeadings).FirstOrDefault(CanBeReadBack);

    private string[] WriteHeadings(Language language)
    {
        using var scope = language.Use();
        return [.. lists.Patterns().Select(Head)];
    }

    /// <summary>Reads a row under headings that are made from the names, so that a clash shows before the fieldwork.</summary>
    private bool CanBeReadBack(string[] headings)
    {
        var patterns = lists.Patterns();
        int CountUnder(CapturePattern column) =>
            (IsTotal(column) ? patterns.Where(cell => cell.Contains(column)) : [column]).Sum(cell => 100 + cell.Mask);

        var sheet = SafeCsv.ForDownload([headings, patterns.Select(pattern => $"{CountUnder(pattern)}")]);
        return CaptureTableReader.Read(sheet, new()) is { IsRefused: false, Value.Table: var table }
            && table.Lists.Count == lists.Names().Length
            && patterns.All(pattern => table.Count(pattern) == 100 + pattern.Mask);
    }
}
