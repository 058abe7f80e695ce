using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>Tells what a file is from its bytes, since its name often says otherwise.</summary>
internal static class UserFile
{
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

        if (FindForeignFormat(content) is { } format)
        {
            return new UserFileRefusal.WrongFormat(format);
        }

        return content switch
        {
            [] => new UserFileRefusal.Empty(),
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

    private static ForeignFormat? FindForeignFormat(ReadOnlySpan<byte> content)
    {
        var text = (content.StartsWith("\uFEFF"u8) ? content[3..] : content).TrimStart(" \t\r\n"u8);
        return text switch
        {
            _ when text.StartsWith("%PDF"u8) => ForeignFormat.Pdf,
            _ when text.StartsWith("{\\rtf"u8) => ForeignFormat.RichText,
            _ when text.StartsWith("$FL2"u8) || text.StartsWith("$FL3"u8) => ForeignFormat.Spss,
            _ when text.StartsWith("<stata_dta>"u8) => ForeignFormat.Stata,
            _ when text.StartsWith("SQLite format"u8) => ForeignFormat.Database,
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] or [0xFF, 0xD8, 0xFF, ..] or [(byte)'I', (byte)'I', 42, 0, ..] =>
                ForeignFormat.Picture,
            _ when text.StartsWith("Rar!"u8) => ForeignFormat.CompressedArchive,
            [0x1F, 0x8B, ..] or [(byte)'7', (byte)'z', 0xBC, ..] => ForeignFormat.CompressedArchive,
            [(byte)'<', ..] => ForeignFormat.HtmlOrXml,
            [(byte)'{' or (byte)'[', (byte)'{' or (byte)'"' or (byte)'\r' or (byte)'\n', ..] => ForeignFormat.Json,
            _ => null,
        };
    }
}
