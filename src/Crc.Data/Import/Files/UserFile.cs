using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>Tells what a file is from its bytes, since its name often says otherwise.</summary>
internal static class UserFile
{
    public static Refusal Empty { get; } = new("The file is empty. Check that it is the right file, and that it was saved.");

    /// <summary>Takes a stream into memory, and stops as soon as it passes the limit.</summary>
    public static async Task<Outcome<byte[]>> LoadAsync(Stream stream, CancellationToken cancellation)
    {
        if (stream.CanSeek && stream.Length > FileLimits.MaxBytes)
        {
            return FileLimits.TooLarge;
        }

        using var content = new MemoryStream(stream.CanSeek ? (int)stream.Length : 0);
        var buffer = new byte[1 << 18];
        while (await stream.ReadAsync(buffer, cancellation) is > 0 and var read)
        {
            if (content.Length + read > FileLimits.MaxBytes)
            {
                return FileLimits.TooLarge;
            }

            content.Write(buffer, 0, read);
        }

        return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
    }

    public static Outcome<Sheet[]> Open(byte[] content, string? encoding)
    {
        if (content.Length > FileLimits.MaxBytes)
        {
            return FileLimits.TooLarge;
        }

        if (ForeignKind(content) is { } kind)
        {
            return new Refusal($"The file is {kind}, not a table that can be read. Save the list as an Excel workbook (.xlsx) or as CSV.");
        }

        return content switch
        {
            [] => Empty,
            [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => Workbook.OpenXlsx(content),
            [0xD0, 0xCF, 0x11, 0xE0, ..] => Workbook.OpenXls(content),
            _ => OpenText(content, encoding),
        };
    }

    private static Outcome<Sheet[]> OpenText(byte[] content, string? chosen)
    {
        var encoding = TextEncoding.Detect(content, chosen);
        return encoding.IsRefused ? encoding.Refusal : new Sheet[] { new TextSheet(content, encoding.Value) };
    }

    private static string? ForeignKind(ReadOnlySpan<byte> content)
    {
        var text = (content.StartsWith("\uFEFF"u8) ? content[3..] : content).TrimStart(" \t\r\n"u8);
        return text switch
        {
            _ when text.StartsWith("%PDF"u8) => "a PDF",
            _ when text.StartsWith("{\\rtf"u8) => "a word-processor document",
            _ when text.StartsWith("$FL2"u8) || text.StartsWith("$FL3"u8) => "an SPSS data file",
            _ when text.StartsWith("<stata_dta>"u8) => "a Stata data file",
            _ when text.StartsWith("SQLite format"u8) => "a database",
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] or [(byte)'I', (byte)'I', 42, 0, ..] => "a picture",
            _ when text.StartsWith("Rar!"u8) => "a compressed archive",
            [0x1F, 0x8B, ..] or [(byte)'7', (byte)'z', 0xBC, ..] => "a compressed archive",
            [(byte)'<', ..] => "a web page (HTML) or XML",
            [(byte)'{' or (byte)'[', (byte)'{' or (byte)'"' or (byte)'\r' or (byte)'\n', ..] => "JSON",
            _ => null,
        };
    }
}
