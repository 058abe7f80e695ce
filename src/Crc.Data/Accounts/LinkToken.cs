using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Crc.Data.Accounts;

/// <summary>The secret in a link. Only its hash is stored, so a copy of the database holds no link that works.</summary>
internal static class LinkToken
{
    public static string Create() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static string Hash(string token) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(token)));
}
