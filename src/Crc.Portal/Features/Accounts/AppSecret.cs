using QRCoder;

namespace Crc.Portal.Features.Accounts;

/// <summary>The secret that an authenticator app is given, in the two forms that apps take.</summary>
internal sealed record AppSecret(string Email, string Key)
{
    private const int PixelsPerModule = 4;

    public string Grouped => string.Join(' ', Key.Chunk(4).Select(group => new string(group)));

    public string QrCodeSvg()
    {
        var address = $"otpauth://totp/CRC%20Portal:{Uri.EscapeDataString(Email)}?secret={Key}&issuer=CRC%20Portal";
        using var data = QRCodeGenerator.GenerateQrCode(address, QRCodeGenerator.ECCLevel.M);
        using var picture = new SvgQRCode(data);
        return picture.GetGraphic(PixelsPerModule);
    }
}
