using System.Security.Cryptography;

namespace Crc.Data.Encryption;

/// <summary>Encrypts under one study's key, with AES-256-GCM. Safe to share between threads.</summary>
/// <remarks>A sealed value is a format byte, a random 12-byte nonce, the ciphertext, and a 16-byte tag.</remarks>
internal sealed class StudyCipher(byte[] studyKey)
{
    public const int KeySize = 32;

    private const byte Format = 1;
    private const int NonceSize = 12;
    private const int HeaderSize = 1 + NonceSize;
    private const int TagSize = 16;

    private readonly byte[] encryptionKey = Derive(studyKey, "encryption"u8);
    private readonly byte[] fingerprintKey = Derive(studyKey, "fingerprint"u8);

    /// <param name="owner">The id of the row that holds the value. Moved to another row, the value no longer opens.</param>
    public byte[] Seal(ReadOnlySpan<byte> plaintext, Guid owner)
    {
        var sealedValue = new byte[HeaderSize + plaintext.Length + TagSize];
        var bytes = sealedValue.AsSpan();
        bytes[0] = Format;
        RandomNumberGenerator.Fill(bytes[1..HeaderSize]);

        using var aes = new AesGcm(encryptionKey, TagSize);
        aes.Encrypt(bytes[1..HeaderSize], plaintext, bytes[HeaderSize..^TagSize], bytes[^TagSize..], owner.ToByteArray());
        return sealedValue;
    }

    /// <exception cref="CryptographicException">The value was altered, or sealed under another key or for another owner.</exception>
    public byte[] Open(ReadOnlySpan<byte> sealedValue, Guid owner)
    {
        if (sealedValue.Length < HeaderSize + TagSize || sealedValue[0] != Format)
        {
            throw new CryptographicException("The stored value is not in a known encrypted format.");
        }

        var plaintext = new byte[sealedValue.Length - HeaderSize - TagSize];
        using var aes = new AesGcm(encryptionKey, TagSize);
        aes.Decrypt(sealedValue[1..HeaderSize], sealedValue[HeaderSize..^TagSize], sealedValue[^TagSize..], plaintext, owner.ToByteArray());
        return plaintext;
    }

    /// <summary>Tells equal values from unequal ones. It is keyed, because a plain hash of initials and a date can be guessed.</summary>
    public byte[] Fingerprint(ReadOnlySpan<byte> value) => HMACSHA256.HashData(fingerprintKey, value);

    private static byte[] Derive(byte[] key, ReadOnlySpan<byte> purpose) =>
        HKDF.Expand(HashAlgorithmName.SHA256, key, KeySize, [.. purpose]);
}
