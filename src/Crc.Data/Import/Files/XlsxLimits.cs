using System.IO.Compression;
using Crc.Analysis;

namespace Crc.Data.Import.Files;

/// <summary>
/// Checks, in little memory, that an XLSX archive can be read in a bounded amount. The library streams a sheet's rows but holds all
/// else, so a few megabytes that unpack well could otherwise take gigabytes.
/// </summary>
internal static class XlsxLimits
{
    private const int MaxParts = 10_000;

    /// <summary>The archive's directory is held too, so its entries are counted by their signatures before it is opened.</summary>
    public static Refusal? CheckDirectory(byte[] content) =>
        content.AsSpan().Count("PK\u0001\u0002"u8) > MaxParts ? new UserFileRefusal.TooManyParts(MaxParts) : null;

    /// <summary>The largest parts come first, since they are the likeliest to be refused.</summary>
    public static Refusal? CheckParts(ZipArchive archive, byte[] content) => UnpacksTooFar(archive)
        ? FileLimits.TooLargeUnpacked
        : archive.Entries.OrderByDescending(entry => entry.Length)
            .Select(entry => XlsxPart.Check(entry, content))
            .FirstOrDefault(refusal => refusal is not null);

    /// <summary>Unpacks a stream only to count its bytes, and stops soon after the limit.</summary>
    public static long Measure(Stream stream, long limit)
    {
        using (stream)
        {
            var buffer = new byte[1 << 16];
            var size = 0L;
            while (size <= limit && stream.Read(buffer) is > 0 and var read)
            {
                size += read;
            }

            return size;
        }
    }

    /// <summary>Reading stops at the size that the directory states, so only a size that is too large needs to be verified.</summary>
    private static bool UnpacksTooFar(ZipArchive archive)
    {
        if (archive.Entries.Sum(entry => (double)Math.Max(entry.Length, entry.CompressedLength)) <= FileLimits.MaxUnpackedBytes)
        {
            return false;
        }

        var left = FileLimits.MaxUnpackedBytes;
        return archive.Entries.Any(entry => (left -= Measure(entry.Open(), left)) < 0);
    }
}
