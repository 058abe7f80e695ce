using System.Buffers;
using System.Runtime.InteropServices;
using System.Text;

namespace Crc.Analysis;

/// <summary>
/// Up to 15 ASCII characters as a value. A large dictionary is several times quicker with such keys, because it need not fetch a string
/// from elsewhere in memory to compare one.
/// </summary>
internal readonly record struct ShortText(uint First, uint Second, uint Third, uint Fourth)
{
    private const int MaxLength = 15;

    /// <returns>False if the text is longer, or has other characters.</returns>
    public static bool TryCreate(string text, out ShortText packed)
    {
        packed = default;
        var bytes = MemoryMarshal.AsBytes(new Span<ShortText>(ref packed));
        bytes[MaxLength] = (byte)text.Length;
        return text.Length <= MaxLength && Ascii.FromUtf16(text, bytes, out _) == OperationStatus.Done;
    }

    public override int GetHashCode() => HashCode.Combine(First, Second, Third, Fourth);
}
