using System.ComponentModel.DataAnnotations;
using System.Net.Mail;

namespace Crc.Portal.Features.Accounts;

/// <summary>One bare address. The framework's [EmailAddress] accepts anything with an @ in it, such as "Ann &lt;a@b&gt;".</summary>
internal sealed class MailAddressAttribute : DataTypeAttribute
{
    private const int Longest = 254;

    public MailAddressAttribute()
        : base(DataType.EmailAddress) => ErrorMessage = "Enter one e-mail address, like name@example.org.";

    public override bool IsValid(object? value) =>
        value is not string text || (text.Length <= Longest && MailAddress.TryCreate(text, out var parsed) && parsed.Address == text);
}
