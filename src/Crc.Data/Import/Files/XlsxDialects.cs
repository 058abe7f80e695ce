using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace Crc.Data.Import.Files;

/// <summary>
/// Rewrites the sound XLSX that the library misreads: Strict Open XML, "true" where Excel writes "1", and error cells, which it takes
/// for blanks.
/// </summary>
internal static partial class XlsxDialects
{
    private const int PieceBytes = 1 << 16;

    private static readonly byte[][] Signs =
    [
        .. new[] { "purl.oclc.org/ooxml", "hidden=\"true", "hidden='true", "1904=\"true", "1904='true", " t=\"e\"", " t='e'" }
            .Select(Encoding.ASCII.GetBytes),
    ];

    /// <returns>The workbook in the dialect that the library knows, or null if it is in that already.</returns>
    public static byte[]? Translate(ZipArchive archive)
    {
        var parts = archive.Entries.Where(IsXml).ToList();
        if (!parts.Exists(part => Pieces(part).Any(HasSign)))
        {
            return null;
        }

        using var content = new MemoryStream();
        using (var translated = new ZipArchive(content, ZipArchiveMode.Create))
        {
            foreach (var part in parts)
            {
                using var output = translated.CreateEntry(part.FullName, CompressionLevel.Fastest).Open();
                foreach (var piece in Pieces(part))
                {
                    output.Write(HasSign(piece) ? Translate(piece.Span) : piece.Span);
                }
            }
        }

        return content.ToArray();
    }

    private static bool IsXml(ZipArchiveEntry entry) => Path.GetExtension(entry.Name).ToLowerInvariant() is ".xml" or ".rels";

    private static bool HasSign(ReadOnlyMemory<byte> piece) => Array.Exists(Signs, sign => piece.Span.IndexOf(sign) >= 0);

    /// <summary>Cuts a part between tags. Each piece is valid only until the next is asked for.</summary>
    private static IEnumerable<ReadOnlyMemory<byte>> Pieces(ZipArchiveEntry part)
    {
        using var input = part.Open();
        var buffer = new byte[PieceBytes];
        var held = 0;
        while ((held += input.ReadAtLeast(buffer.AsSpan(held), PieceBytes - held, throwOnEndOfStream: false)) > 0)
        {
            var end = held == PieceBytes && buffer.AsSpan().LastIndexOf((byte)'<') is > 0 and var tag ? tag : held;
            yield return buffer.AsMemory(0, end);
            buffer.AsSpan(end..held).CopyTo(buffer);
            held -= end;
        }
    }

    /// <summary>Latin-1 gives every byte back as it was, whatever characters it is part of.</summary>
    private static byte[] Translate(ReadOnlySpan<byte> piece)
    {
        var xml = StrictNamespace().Replace(Encoding.Latin1.GetString(piece), "http://schemas.openxmlformats.org/$1/2006/");
        return Encoding.Latin1.GetBytes(ErrorType().Replace(TrueFlag().Replace(xml, "${1}1"), "${1}str"));
    }

    [GeneratedRegex(@"(?<==[""'])http://purl\.oclc\.org/ooxml/(\w+)/")]
    private static partial Regex StrictNamespace();

    [GeneratedRegex(@"(<(?:\w+:)?(?:row|workbookPr)\b[^<>]*?\s(?:hidden|date1904)=[""'])true")]
    private static partial Regex TrueFlag();

    [GeneratedRegex(@"(<(?:\w+:)?c\b[^<>]*?\st=[""'])e(?=[""'])")]
    private static partial Regex ErrorType();
}
