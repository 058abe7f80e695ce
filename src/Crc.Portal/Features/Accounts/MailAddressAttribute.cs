using System.ComponentModel.DataAnnotations;
using System.Net.Mail;

namespace Crc.Portal.Features.Accounts;

/// <summary>One bare address. The framework's [EmailAddress] accepts anything with an @ in it, such as "Ann &lt;a@b&gt;".</summary>
internal sealed class MailAddressAttribute() : DataTypeAttribute(DataType.EmailAddress)
{
    private const int MaxLength = 254;

    public override string FormatErrorMessage(string name) => T("Enter one e-mail address, like name@example.org.");

    public override bool IsValid(object? value) =>
        value is not string text || (text.Length <= MaxLength && MailAddress.TryCreate(text, out var parsed) && parsed.Address == text);
}
