using ClosedXML.Excel;
using Crc.Analysis.Identifiers;

namespace Crc.Data.Import.Lists;

/// <param name="Field">Null for one of the study's own categories.</param>
/// <param name="Levels">The only values that the column may hold, if there is such a list.</param>
internal sealed record TemplateColumn(string Heading, Field? Field, bool IsRequired, string Advice, IReadOnlyList<string> Levels)
{
    public bool IsDate => Field is Analysis.Identifiers.Field.DateOfBirth or Analysis.Identifiers.Field.EventDate;

    public string? ValueIn(PersonRecord record) => Field is { } named ? record.Text(named) : record.Categories.GetValueOrDefault(Heading);
}

/// <summary>The file that a study would most like to get: one that the reader takes without a question.</summary>
internal static class ListTemplate
{
    private const int LastRowWithChoices = 20_000;

    public static IReadOnlyList<TemplateColumn> Columns(ListRequest request) =>
    [
        .. request.Fields.Select(field => new TemplateColumn(
            Heading(field, request.Names),
            field,
            request.Required.Contains(field),
            Advice(field, request),
            field == Field.Sex ? ["M", "F"] : [])),
        .. request.Categories.Select(category =>
            new TemplateColumn(category.Name, null, IsRequired: false, $"One of: {string.Join(", ", category.Levels)}.", category.Levels)),
    ];

    public static byte[] Csv(ListRequest request, IEnumerable<PersonRecord> records)
    {
        var columns = Columns(request);
        var rows = records.Select(record => columns.Select(column => column.ValueIn(record)));
        return SafeCsv.ForDownload(rows.Prepend(columns.Select(column => column.Heading)));
    }

    public static byte[] Xlsx(ListRequest request)
    {
        using var workbook = new XLWorkbook();
        var (list, guide) = (workbook.AddWorksheet("List"), workbook.AddWorksheet("How to fill it in"));
        guide.Cell(1, 1).SetValue(
            "Fill in the sheet named List, with one row for each person or each contact. Leave blank what you do not know.");
        foreach (var (index, column) in Columns(request).Index())
        {
            var advice = guide.Row(index + 3);
            advice.Cell(1).SetValue(column.Heading).Style.Font.Bold = true;
            advice.Cell(2).SetValue(column.IsRequired ? "Required" : "If you have it");
            advice.Cell(3).SetValue(column.Advice);
            AddColumn(list, index + 1, column);
        }

        list.SheetView.FreezeRows(1);
        guide.Columns(1, 2).Width = 26;
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    private static void AddColumn(IXLWorksheet sheet, int number, TemplateColumn column)
    {
        // As text, postcodes keep their zeros and long numbers their last digits.
        sheet.Column(number).Style.NumberFormat.Format = column.IsDate ? "yyyy-mm-dd" : "@";
        sheet.Column(number).Width = Math.Max(14, column.Heading.Length + 4);
        sheet.Cell(1, number).SetValue(column.Heading).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#e7ebec"));

        // Excel's limit on a list of choices, which it writes between quotation marks.
        if (string.Join(',', column.Levels) is { Length: > 0 and < 254 } choices && !choices.Contains('"'))
        {
            sheet.Range(2, number, LastRowWithChoices, number).CreateDataValidation().List($"\"{choices}\"");
        }
    }

    /// <summary>An agency writes the surname itself, not the code for its sound.</summary>
    private static string Heading(Field field, NameForm names) =>
        (field, names) is (Field.Surname, NameForm.Soundex) ? field.OldLabel() : field.OldLabel(names);

    private static string Advice(Field field, ListRequest request) => (field, request.Names) switch
    {
        (Field.Ref, _) => "Your own number for the person, so that you can find a record if asked about it. Never a name.",
        (Field.Forename, not NameForm.Full) or (Field.Surname or Field.Alias, NameForm.Initials) => "Only the first letter is kept.",
        (Field.Surname or Field.Alias, NameForm.Soundex) => "Only a code for its sound is kept, such as R163.",
        (Field.Forename or Field.Surname, _) => "As in your records.",
        (Field.Alias, _) => "Another surname by which the person is known.",
        (Field.DateOfBirth, _) => "Such as 1968-07-16. Do not put 1 January for a date that you do not know.",
        (Field.Age, _) => request.Fields.Contains(Field.DateOfBirth) ? "In years. Needed only without a date of birth." : "In years.",
        (Field.Sex, _) => "M or F.",
        (Field.Postcode, _) => "Of the person's home.",
        (Field.Birthplace or Field.Residence, _) => "The town, or its code if the study has agreed on codes.",
        (Field.Physician, _) => "The family doctor's name, or code if the study has agreed on codes.",
        (Field.SharedNumber, _) => "The number that all agencies in the study use, such as the health-service number.",
        (Field.Area, _) => "The district in which the person lives.",
        (Field.EventDate, _) => "When you saw the person, such as 2025-03-21.",
        (Field.Codes, _) => "Separate several with semicolons.",
        _ => "Such as diagnosis or treatment.",
    };
}
