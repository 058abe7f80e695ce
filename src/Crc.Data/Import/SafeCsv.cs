using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Crc.Data.Import;

/// <summary>Writes CSV in which no cell can run as a formula. The reader removes the apostrophe that this takes.</summary>
internal static partial class SafeCsv
{
    public static void Write(TextWriter output, IEnumerable<IEnumerable<string?>> rows)
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = "\n" }, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                csv.WriteField(cell is not null && Formula().IsMatch(cell) ? $"'{cell}" : cell);
            }

            csv.EndRecord();
        }
    }

    /// <summary>With a byte-order mark, without which Excel garbles accents.</summary>
    public static byte[] ForDownload(IEnumerable<IEnumerable<string?>> rows)
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, Encoding.UTF8, leaveOpen: true))
        {
            Write(text, rows);
        }

        return bytes.ToArray();
    }

    /// <summary>The first characters that OWASP lists under CSV injection, unless a whole cell is just a negative number.</summary>
    [GeneratedRegex(@"^(?!-[0-9]+(\.[0-9]+)?(E[-+]?[0-9]+)?\z)[-=+@\t\r]")]
    private static partial Regex Formula();
}
