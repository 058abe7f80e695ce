using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;

namespace Crc.Data.Import;

/// <summary>Writes CSV in which no cell can run as a formula. The reader removes the apostrophe that this takes.</summary>
internal static partial class SafeCsv
{
    public static void Write(TextWriter output, IEnumerable<IEnumerable<string?>> rows, char delimiter = ',')
    {
        using var csv = CsvWriter.Create(output, new CsvWriterOptions { NewLine = "\n", Separator = delimiter }, leaveOpen: true);
        foreach (var row in rows)
        {
            foreach (var cell in row)
            {
                csv.WriteField(CouldRun(cell) ? $"'{cell}" : cell);
            }

            csv.EndRecord();
        }
    }

    /// <summary>With a byte-order mark, without which Excel garbles accents.</summary>
    public static byte[] ForDownload(IEnumerable<IEnumerable<string?>> rows, char delimiter = ',')
    {
        using var bytes = new MemoryStream();
        using (var text = new StreamWriter(bytes, Encoding.UTF8, leaveOpen: true))
        {
            Write(text, rows, delimiter);
        }

        return bytes.ToArray();
    }

    /// <summary>The first characters that OWASP lists under CSV injection, unless a whole cell is just a negative number.</summary>
    private static bool CouldRun(string? cell) => cell is ['-' or '=' or '+' or '@' or '\t' or '\r', ..] && !NegativeNumber().IsMatch(cell);

    [GeneratedRegex(@"^-[0-9]+(\.[0-9]+)?(E[-+]?[0-9]+)?\z")]
    private static partial Regex NegativeNumber();
}
