using System.Security.Cryptography;
using Crc.Data.Encryption;

namespace Crc.Data.Tests.Encryption;

public sealed class StudyCipherTests
{
    private static readonly byte[] Key = [.. Enumerable.Range(0, StudyCipher.KeySize).Select(value => (byte)value)];
    private static readonly Guid Owner = new("00000000-0000-0000-0000-000000000001");

    private readonly StudyCipher cipher = new(Key);

    // Made with Python's cryptography package: HKDFExpand(SHA256, 32, b"encryption"), then AESGCM with a nonce of twelve 7s.
    [Fact]
    public void A_value_in_the_stored_format_opens()
    {
        var stored = Convert.FromHexString("01070707070707070707070707adfa30f124918aff5b04f74f5f313ea2986863af77bb371386b01872");

        Assert.Equal("Marta Keller"u8.ToArray(), cipher.Open(stored, Owner));
    }

    [Fact]
    public void The_same_value_is_sealed_differently_each_time()
    {
        var first = cipher.Seal("Marta Keller"u8, Owner);
        var second = cipher.Seal("Marta Keller"u8, Owner);

        Assert.NotEqual(first, second);
        Assert.Equal(cipher.Open(first, Owner), cipher.Open(second, Owner));
    }

    [Fact]
    public void A_value_does_not_open_for_another_row_or_study_or_once_altered()
    {
        var value = cipher.Seal("Marta Keller"u8, Owner);

        Assert.ThrowsAny<CryptographicException>(() => cipher.Open(value, Guid.Empty));
        Assert.ThrowsAny<CryptographicException>(() => new StudyCipher(new byte[StudyCipher.KeySize]).Open(value, Owner));
        Assert.All(Enumerable.Range(0, value.Length), position =>
        {
            byte[] altered = [.. value];
            altered[position] ^= 1;
            Assert.ThrowsAny<CryptographicException>(() => cipher.Open(altered, Owner));
        });
    }

    [Fact]
    public void Fingerprints_agree_only_within_a_study()
    {
        Assert.Equal(cipher.Fingerprint("MK1984"u8), new StudyCipher(Key).Fingerprint("MK1984"u8));
        Assert.NotEqual(cipher.Fingerprint("MK1984"u8), new StudyCipher(new byte[StudyCipher.KeySize]).Fingerprint("MK1984"u8));
    }
}
