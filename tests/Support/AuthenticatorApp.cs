using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Security.Cryptography;

namespace Crc.Tests.Support;

/// <summary>What a phone does with the key that a person types in: RFC 6238, written here apart from the portal's library.</summary>
internal sealed class AuthenticatorApp(string key)
{
    private const string Base32 = "ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";

    private long lastStep;

    /// <summary>A code that has not been given before. If need be it is the next half-minute's, as from a clock that is fast.</summary>
    public string NextCode() => CodeAt(lastStep = Math.Max(lastStep + 1, DateTimeOffset.UtcNow.ToUnixTimeSeconds() / 30));

    [SuppressMessage("Security", "CA5350", Justification = "Authenticator apps use HMAC-SHA-1.")]
    private string CodeAt(long step)
    {
        var bits = string.Concat(key.Where(Base32.Contains).Select(letter => $"{Base32.IndexOf(letter):B5}"));
        byte[] secret = [.. bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2))];
        var counter = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(counter, step);
        var hash = HMACSHA1.HashData(secret, counter);
        return $"{(BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 0xF)) & int.MaxValue) % 1_000_000:D6}";
    }
}
