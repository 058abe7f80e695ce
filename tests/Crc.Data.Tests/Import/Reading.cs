using System.IO.Compression;
using System.Runtime.CompilerServices;
using System.Text;
using ClosedXML.Excel;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Data.Storage;

namespace Crc.Data.Tests.Import;

/// <summary>Three invented people, and short ways to read a file.</summary>
internal static class Reading
{
    public const string Clean = """
        ref,forename,surname,date_of_birth,sex,postcode
        1,Inés,Peña,1971-08-23,F,02134
        2,Björn,O'Neill,1988-03-04,M,40210
        3,Chloé,Groß,1959-12-30,F,00144
        """;

    public static readonly ListRequest Everything = ListRequest.Everything(new DateOnly(2026, 6, 15));

    public static string CleanRows => Clean[(Clean.IndexOf('\n') + 1)..];

    public static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] Encode(string text, string codePage) => CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetBytes(text);

    public static byte[] Fixture(string name, [CallerFilePath] string caller = "") =>
        File.ReadAllBytes(Path.Combine(Path.GetDirectoryName(caller)!, "Files", name));

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        using var bytes = new MemoryStream();
        workbook.SaveAs(bytes);
        return bytes.ToArray();
    }

    /// <summary>The workbook with the XML of each part edited, as another program would have written it.</summary>
    public static byte[] Rewrite(byte[] workbook, Func<string, string> edit)
    {
        using var original = new ZipArchive(new MemoryStream(workbook));
        using var bytes = new MemoryStream();
        using (var copy = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var part in original.Entries)
            {
                using var reader = new StreamReader(part.Open());
                using var writer = new StreamWriter(copy.CreateEntry(part.FullName).Open());
                writer.Write(edit(reader.ReadToEnd()));
            }
        }

        return bytes.ToArray();
    }

    public static IXLWorksheet AddSheet(this XLWorkbook workbook, string name, string csv)
    {
        var sheet = workbook.AddWorksheet(name);
        sheet.FirstCell().InsertData(csv.Split('\n').Select(line => line.Split(',')));
        return sheet;
    }

    public static Outcome<ListReading> Attempt(byte[] file, ListChoices? choices = null) =>
        ListReader.Read(file, Everything, choices ?? new());

    public static T Read<T>(byte[] file, ListChoices? choices = null)
    {
        var reading = Attempt(file, choices);
        Assert.Null(reading.Refusal);
        return Assert.IsType<T>(reading.Value);
    }

    public static PersonList List(byte[] file, ListChoices? choices = null) => Read<PersonList>(file, choices);

    public static PersonList List(string text, ListChoices? choices = null) => List(Utf8(text), choices);

    /// <summary>Compares messages by their kind and members. A record's own equality compares a list by reference.</summary>
    public static void AssertSays(Message expected, Message? actual) => Assert.Equal(StoredJson.Write(expected), StoredJson.Write(actual));

    public static void AssertRefused(Refusal expected, byte[] file, ListChoices? choices = null) =>
        AssertSays(expected, Attempt(file, choices).Refusal);

    /// <summary>A list whose last column has the heading and the cells, which are given with | between them.</summary>
    public static byte[] WithColumn(string heading, string cells) =>
        Utf8($"surname\t{heading}\n" + string.Join('\n', cells.Split('|').Select(cell => $"Costa\t{cell}")));

    /// <summary>The field's values with | between them.</summary>
    public static string Values(this PersonList list, Field field) => string.Join('|', list.Records.Select(record => record.Text(field)));

    public static void AssertIsClean(PersonList list)
    {
        Field[] fields = [Field.Ref, Field.Forename, Field.Surname, Field.DateOfBirth, Field.Sex, Field.Postcode];
        Assert.Equal(CleanRows.Split('\n'), list.Records.Select(record => string.Join(',', fields.Select(field => record.Text(field)))));
        Assert.Empty(list.Problems);
    }
}
