using System.Text.RegularExpressions;
using ClosedXML.Excel;
using Crc.Data.Import;
using Crc.Data.Import.Lists;

namespace Crc.Portal.Features.Collection;

/// <summary>The empty file that a study offers its agencies. Once it is filled in, the reader takes it without a question.</summary>
internal static partial class ListTemplate
{
    private const int LastRowWithChoices = 20_000;

    // These two limits are Excel's.
    private const int MaxSheetNameLength = 31;
    private const int MaxChoicesLength = 253;

    public static byte[] WriteCsv(ListRequest request) =>
        SafeCsv.ForDownload([request.Columns.Select(column => column.Heading(request))], Language.Current.CellDelimiter);

    public static byte[] WriteWorkbook(ListRequest request)
    {
        using var workbook = new XLWorkbook();
        var list = workbook.AddWorksheet(ToSheetName(T("List")));
        var guide = workbook.AddWorksheet(ToSheetName(T("How to fill it in")));
        guide.Cell(1, 1).SetValue(
            T($"Fill in the sheet named {list.Name}, with one row for each person or each contact. Leave blank what you do not know."));
        foreach (var (index, column) in request.Columns.Index())
        {
            var advice = guide.Row(index + 3);
            advice.Cell(1).SetValue(column.Heading(request)).Style.Font.Bold = true;
            advice.Cell(2).SetValue(column.Need());
            advice.Cell(3).SetValue(column.Advice(request));
            AddColumn(list, index + 1, column, column.Heading(request));
        }

        list.SheetView.FreezeRows(1);
        guide.Columns(1, 2).Width = 26;
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void AddColumn(IXLWorksheet sheet, int number, RequestedColumn column, string heading)
    {
        // As text, postcodes keep their zeros and long numbers their last digits.
        sheet.Column(number).Style.NumberFormat.Format = column.IsDate ? "yyyy-mm-dd" : "@";
        sheet.Column(number).Width = Math.Max(14, heading.Length + 4);
        sheet.Cell(1, number).SetValue(heading).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#e7ebec"));

        // Excel writes a list of choices between quotation marks, so the list cannot contain one.
        if (string.Join(',', column.Levels) is { Length: > 0 and <= MaxChoicesLength } choices && !choices.Contains('"'))
        {
            sheet.Range(2, number, LastRowWithChoices, number).CreateDataValidation().List($"\"{choices}\"");
        }
    }

    /// <summary>A translation may be longer than Excel allows in the name of a sheet, or have characters that it forbids.</summary>
    private static string ToSheetName(string label) =>
        string.Concat(ForbiddenInSheetName().Replace(label, "").Take(MaxSheetNameLength)).Trim('\'');

    [GeneratedRegex(@"[:\\/?*\[\]]")]
    private static partial Regex ForbiddenInSheetName();
}
