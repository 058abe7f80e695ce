using Crc.Data.Import.Files;
using static Crc.Portal.Wording.Import.Quotation;

namespace Crc.Portal.Wording.Import;

internal sealed class UserFileRefusalWording : MessageWording<UserFileRefusal>
{
    public static string SaveAsUtf8 => T("""In Excel, choose Save As and the type "CSV UTF-8" or "Excel Workbook".""");

    protected override string Word(UserFileRefusal message) => message switch
    {
        UserFileRefusal.Empty => T("The file is empty. Check that it is the right file, and that it was saved."),
        UserFileRefusal.TooLarge(var max) =>
            T($"The file is larger than the limit of {max:N0} MB. Remove the columns that the study does not ask for, and save it again."),
        UserFileRefusal.TooLargeUnpacked(var max) =>
            T($"The workbook unpacks to more than the limit of {max:N0} GB. Copy the list alone into a new workbook, or save it as CSV."),
        UserFileRefusal.TooMuchSharedText(var max) => T($"""
            The workbook's text (its shared strings) unpacks to more than the limit of {max:N0} MB. Copy the list alone into a new
            workbook, or save it as CSV.
            """),
        UserFileRefusal.TooMuchFormatting(var max) => T($"""
            The workbook's formatting (styles, names and merged cells) unpacks to more than the limit of {max:N0} MB. Copy the list
            alone into a new workbook, or save it as CSV.
            """),
        UserFileRefusal.TooManyParts(var max) => T($"""
            The file is an archive with more than the limit of {max:N0} parts. Copy the list alone into a new workbook, or save it as CSV.
            """),
        UserFileRefusal.TooManyRows(var max) =>
            T($"The file has more than the limit of {max:N0} rows. Remove the rows that fall outside the study, and save it again."),
        UserFileRefusal.TooManyColumns(var max) => T($"""
            The file has more than the limit of {max:N0} columns. Remove the columns that the study does not ask for, and save it
            again.
            """),
        UserFileRefusal.TooManySheets(var max) =>
            T($"The workbook has more than the limit of {max:N0} sheets. Copy the list into a new workbook."),
        UserFileRefusal.CellTooLong({ } row, var max) =>
            T($"Row {row} has a cell longer than the limit of {max:N0} characters. Shorten it, or remove columns of free text."),
        UserFileRefusal.CellTooLong(null, var max) =>
            T($"The workbook has a cell longer than the limit of {max:N0} characters. Shorten it, or remove columns of free text."),
        UserFileRefusal.EndlessRow(var row, var maxColumns, var maxLength) => T($"""
            Row {row} is far past the limits of {maxColumns:N0} columns and {maxLength:N0} characters a cell. If it opens a quotation
            mark (") that is not closed, remove that; otherwise check that this is the right file.
            """),
        UserFileRefusal.UnclosedQuote(var row) =>
            T($"""Row {row} opens a quotation mark (") that is not closed. Remove it, and save the file again."""),
        UserFileRefusal.WrongFormat(var format) => Sentences(Identify(format), SuggestFormat(format)),
        UserFileRefusal.NotText =>
            T("The file is not a spreadsheet or a text table. Save the list as an Excel workbook (.xlsx) or as CSV."),
        UserFileRefusal.UnknownCodePage(var name) =>
            T($"The code page {Quote(name)} is not known. Name one such as {TextEncoding.Western} or {TextEncoding.Central}."),
        UserFileRefusal.MixedEncodings(var line) =>
            Sentences(T($"The file is UTF-8, but line {line} has a letter in another encoding. Type it again."), SaveAsUtf8),
        UserFileRefusal.UnrecognisedEncoding =>
            Sentences(T("The file's encoding is not Unicode, and no known code page makes words of it."), SaveAsUtf8),
        UserFileRefusal.DamagedWorkbook =>
            T("The file is damaged, or is not an Excel workbook. Open it in a spreadsheet program and save it again as .xlsx or CSV."),
        UserFileRefusal.PasswordProtected => T("The workbook is protected by a password. Save a copy without the password, and use that."),
        UserFileRefusal.NoSuchSheet(var chosen, var sheets) =>
            T($"The workbook has no sheet {Quote(chosen)}. Choose one of {QuoteAll(sheets)}."),
        UserFileRefusal.NoRows(var row) =>
            T($"The table is empty: there are no rows below the headings in row {row}. Check that it is the right file."),
        _ => throw Unworded(message),
    };

    private static string Identify(ForeignFormat format) => format switch
    {
        ForeignFormat.Pdf => T("The file is a PDF, not a table that can be read."),
        ForeignFormat.RichText => T("The file is a word-processor document, not a table that can be read."),
        ForeignFormat.Spss => T("The file is an SPSS data file, not a table that can be read."),
        ForeignFormat.Stata => T("The file is a Stata data file, not a table that can be read."),
        ForeignFormat.Database => T("The file is a database, not a table that can be read."),
        ForeignFormat.Picture => T("The file is a picture, not a table that can be read."),
        ForeignFormat.CompressedArchive => T("The file is a compressed archive, not a table that can be read."),
        ForeignFormat.HtmlOrXml => T("The file is a web page (HTML) or XML, not a table that can be read."),
        ForeignFormat.Json => T("The file is JSON, not a table that can be read."),
        ForeignFormat.Word => T("The file is a Word document."),
        ForeignFormat.OpenDocument => T("The file is an OpenDocument file."),
        ForeignFormat.BinaryWorkbook => T("The file is a binary workbook (.xlsb)."),
        ForeignFormat.Zip => T("The file is a ZIP archive."),
        _ => throw Unworded(format),
    };

    private static string SuggestFormat(ForeignFormat format) =>
        format is ForeignFormat.Word or ForeignFormat.OpenDocument or ForeignFormat.BinaryWorkbook or ForeignFormat.Zip
            ? T("Save the list itself as an Excel workbook (.xlsx) or as CSV.")
            : T("Save the list as an Excel workbook (.xlsx) or as CSV.");
}
