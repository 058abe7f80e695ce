using System.IO.Compression;
using System.Text;
using System.Xml;
using Crc.Analysis;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Crc.Data.Import.Files;

/// <summary>Opens XLSX and XLS files, after checking that they will not unpack to more than the limits allow.</summary>
internal static class Workbook
{
    public const string MainPart = "xl/workbook.xml";

    private const int MaxSheets = 100;

    // Workbooks from before Unicode name a code page, which .NET knows only through this provider.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>[MS-XLS] 2.1.7.20.3: a Date1904 record that is set, and the start of the CalcPrecision record that follows it.</summary>
    private static ReadOnlySpan<byte> Date1904Record => [0x22, 0, 2, 0, 1, 0, 0x0E, 0, 2, 0];

    public static Outcome<Sheet[]> OpenXls(byte[] content) =>
        Guard<Sheet[]>(() => Sheets(content, content.AsSpan().IndexOf(Date1904Record) >= 0));

    public static Outcome<Sheet[]> OpenXlsx(byte[] content) => Guard<Sheet[]>(() =>
    {
        if (XlsxLimits.CheckDirectory(content) is { } crowded)
        {
            return crowded;
        }

        using var archive = new ZipArchive(new MemoryStream(content));
        if (archive.GetEntry(MainPart) is not { } workbook)
        {
            return new UserFileRefusal.WrongFormat(FindFormat(archive));
        }

        return XlsxLimits.CheckParts(archive, content) ?? Sheets(XlsxDialects.Translate(archive) ?? content, CountsDaysFrom1904(workbook));
    });

    /// <summary>The library meets damaged bytes with exceptions of every type, so each call into it is made through here.</summary>
    public static Outcome<T> Guard<T>(Func<Outcome<T>> read)
        where T : notnull
    {
        try
        {
            return read();
        }
        catch (InvalidPasswordException)
        {
            return new UserFileRefusal.PasswordProtected();
        }
        catch (Exception)
        {
            return new UserFileRefusal.DamagedWorkbook();
        }
    }

    private static Outcome<Sheet[]> Sheets(byte[] content, bool countsDaysFrom1904)
    {
        // The reader holds nothing but memory, so it needs no disposing.
        var reader = ExcelReaderFactory.CreateReader(new MemoryStream(content));
        if (reader.ResultsCount is 0 or > MaxSheets)
        {
            return reader.ResultsCount == 0 ? new UserFileRefusal.DamagedWorkbook() : new UserFileRefusal.TooManySheets(MaxSheets);
        }

        var sheets = new List<Sheet>();
        do
        {
            sheets.Add(new WorkbookSheet(reader, sheets.Count, countsDaysFrom1904));
        }
        while (reader.NextResult());
        return sheets.ToArray();
    }

    private static ForeignFormat FindFormat(ZipArchive archive) =>
        archive.GetEntry("word/document.xml") is not null ? ForeignFormat.Word
        : archive.GetEntry("content.xml") is not null ? ForeignFormat.OpenDocument
        : archive.GetEntry("xl/workbook.bin") is not null ? ForeignFormat.BinaryWorkbook
        : ForeignFormat.Zip;

    private static bool CountsDaysFrom1904(ZipArchiveEntry workbook)
    {
        using var xml = XmlReader.Create(workbook.Open(), new XmlReaderSettings { CloseInput = true });
        while (xml.Read())
        {
            if (xml.LocalName == "workbookPr")
            {
                return xml.GetAttribute("date1904") is "1" or "true";
            }
        }

        return false;
    }
}
