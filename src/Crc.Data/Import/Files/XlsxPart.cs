using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Xml;
using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>Walks through one part of an XLSX archive, to see how much of it the library would hold at once.</summary>
internal sealed class XlsxPart(ZipArchiveEntry entry, MeteredStream stream, XmlReader xml)
{
    // Excel's own longest cell, 32,767 characters, with each written as a character reference.
    private const int MaxCellBytes = 32_767 * 10;
    private const int MaxRowBytes = 8 << 20;

    // No program nests its elements nearly so deeply, or has nearly so many names for them.
    private const int MaxDepth = 100;
    private const int MaxCharactersOfNames = 200_000;

    private const int SharedTextDepth = 1;
    private const int RowDepth = 2;
    private const int CellDepth = 3;

    private Kind kind;

    /// <summary>A part is known by its root element, since the archive may give it any name.</summary>
    private enum Kind
    {
        Unread,
        SharedText,
        Sheet,
        Settings,
    }

    private long MaxBytes => kind switch
    {
        Kind.SharedText => FileLimits.MaxSharedTextBytes,
        Kind.Settings => FileLimits.MaxFormattingBytes,
        _ => FileLimits.MaxUnpackedBytes,
    };

    private Refusal TooLarge => kind switch
    {
        Kind.SharedText => FileLimits.TooMuchSharedText,
        Kind.Settings => FileLimits.TooMuchFormatting,
        _ => FileLimits.TooLargeUnpacked,
    };

    /// <param name="archive">The bytes of the whole archive.</param>
    public static Refusal? Check(ZipArchiveEntry entry, byte[] archive)
    {
        using var stream = new MeteredStream(entry.Open(), allowance: MaxCellBytes);
        using var xml = XmlReader.Create(stream, new XmlReaderSettings { IgnoreWhitespace = true, NameTable = new BoundedNames() });
        var part = new XlsxPart(entry, stream, xml);
        try
        {
            return part.Walk();
        }
        catch (XmlException)
        {
            return stream.IsExhausted ? FileLimits.CellTooLong(row: null) : part.ExplainBrokenXml(archive);
        }
    }

    private Refusal? Walk()
    {
        xml.MoveToContent();
        kind = xml.LocalName switch
        {
            "sst" => Kind.SharedText,
            "worksheet" => Kind.Sheet,
            "styleSheet" or "workbook" or "Relationships" => Kind.Settings,
            _ => entry.FullName == Workbook.MainPart ? Kind.Settings : Kind.Unread,
        };
        return kind == Kind.Unread ? null
            : entry.Length > MaxBytes && XlsxLimits.Measure(entry.Open(), MaxBytes) > MaxBytes ? TooLarge
            : WalkContent();
    }

    /// <summary>Of a sheet, the library holds one row and everything outside the rows, such as merged cells and columns' widths.</summary>
    private Refusal? WalkContent()
    {
        var isInRow = false;
        var rowStart = 0L;
        var bytesOutsideRows = 0L;
        for (var before = stream.Position; xml.Read(); before = stream.Position)
        {
            var depth = xml.Depth;
            if (depth <= RowDepth)
            {
                isInRow = kind == Kind.Sheet && depth == RowDepth && xml.LocalName == "row";
                rowStart = stream.Position;
            }

            // A cell's text may come in any number of runs, which share one allowance.
            if (depth <= (isInRow ? CellDepth : kind == Kind.SharedText ? SharedTextDepth : MaxDepth))
            {
                stream.RenewAllowance();
            }

            bytesOutsideRows += kind == Kind.Sheet && !isInRow ? stream.Position - before : 0;
            var refusal = depth > MaxDepth ? new UserFileRefusal.DamagedWorkbook()
                : bytesOutsideRows > FileLimits.MaxFormattingBytes ? FileLimits.TooMuchFormatting
                : isInRow && stream.Position - rowStart > MaxRowBytes ? FileLimits.TooManyColumns
                : null;
            if (refusal is not null)
            {
                return refusal;
            }
        }

        return stream.IsExhausted ? FileLimits.CellTooLong(row: null) : null;
    }

    /// <summary>
    /// A part breaks off where the directory says that it ends, so one whose size is understated looks merely damaged until it is unpacked
    /// to its real end. Lesser damage is left for the library to find, if it ever needs that part.
    /// </summary>
    private Refusal? ExplainBrokenXml(byte[] archive) =>
        kind != Kind.Unread && stream.Position == entry.Length && OpenToRealEnd(archive) is { } whole
        && XlsxLimits.Measure(whole, MaxBytes) > MaxBytes
            ? TooLarge
            : null;

    /// <summary>Finds the part's data by its local header, which section 4.3.7 of PKWARE's APPNOTE lays out.</summary>
    private DeflateStream? OpenToRealEnd(byte[] archive)
    {
        const int MethodAt = 8;
        const int ExtraLengthAt = 28;
        const int NameAt = 30;
        const int Deflated = 8;
        var name = Encoding.UTF8.GetBytes(entry.FullName);
        for (var from = NameAt; archive.AsSpan(from).IndexOf(name) is >= 0 and var offset; from += offset + name.Length)
        {
            var header = archive.AsSpan(from + offset - NameAt);
            if (header.StartsWith("PK\u0003\u0004"u8) && header[MethodAt] == Deflated)
            {
                var start = from + offset + name.Length + BinaryPrimitives.ReadUInt16LittleEndian(header[ExtraLengthAt..]);
                return new DeflateStream(new MemoryStream(archive, start, archive.Length - start), CompressionMode.Decompress);
            }
        }

        return null;
    }

    /// <summary>An XML reader keeps every different name that it meets.</summary>
    private sealed class BoundedNames : NameTable
    {
        private int characters;

        public override string Add(string key) => Get(key) ?? Count(base.Add(key));

        public override string Add(char[] key, int start, int len) => Get(key, start, len) ?? Count(base.Add(key, start, len));

        private string Count(string name) =>
            (characters += name.Length) <= MaxCharactersOfNames ? name : throw new InvalidDataException("The part has too many names.");
    }
}
