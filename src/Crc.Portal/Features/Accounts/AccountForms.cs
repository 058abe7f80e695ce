using System.ComponentModel.DataAnnotations;
using Crc.Portal.Access;

namespace Crc.Portal.Features.Accounts;

internal sealed class SignInForm
{
    [Display(Name = "E-mail address")]
    [Required(ErrorMessage = "Enter your e-mail address.")]
    [DataType(DataType.EmailAddress)]
    public string Email { get; set; } = "";

    [Display(Name = "Password")]
    [Required(ErrorMessage = "Enter your password.")]
    [DataType(DataType.Password)]
    public string Password { get; set; } = "";
}

internal sealed class CodeForm
{
    [Display(Name = "Code")]
    [Required(ErrorMessage = "Enter the code.")]
    [StringLength(20, ErrorMessage = "That is too long for a code. The app's has six digits.")]
    public string Code { get; set; } = "";
}

internal sealed class ForgottenForm
{
    [Display(Name = "E-mail address")]
    [Required(ErrorMessage = "Enter your e-mail address.")]
    [MailAddress]
    public string Email { get; set; } = "";
}

internal class NewPasswordForm
{
    [Display(Name = "New password", Description = "At least 12 characters. A few unrelated words work well.")]
    [Required(ErrorMessage = "Choose a password.")]
    [StringLength(200, MinimumLength = AccessSetup.MinPasswordLength, ErrorMessage = "The password must have {2} to {1} characters.")]
    [Unguessable]
    [DataType(DataType.Password)]
    public string Password { get; set; } = "";

    [Display(Name = "The same password again")]
    [Compare(nameof(Password), ErrorMessage = "The two passwords differ. Type them again.")]
    [DataType(DataType.Password)]
    public string? Repeated { get; set; }
}

internal sealed class NewAccountForm : NewPasswordForm
{
    [Display(Name = "Your name")]
    [Required(ErrorMessage = "Enter your name.")]
    [StringLength(100, ErrorMessage = "Your name can have at most {1} characters.")]
    public string Name { get; set; } = "";

    /// <summary>Asked of the first administrator only. Every other invitation names its address.</summary>
    [Display(Name = "E-mail address")]
    [MailAddress]
    public string? Email { get; set; }
}

internal sealed class ChangePasswordForm : NewPasswordForm
{
    [Display(Name = "Current password")]
    [Required(ErrorMessage = "Enter your current password.")]
    [DataType(DataType.Password)]
    public string Current { get; set; } = "";
}

internal sealed class WorkAccountForm
{
    [Display(Name = "Your password")]
    [Required(ErrorMessage = "Enter your password.")]
    [DataType(DataType.Password)]
    public string Current { get; set; } = "";

    /// <summary>The key of the provider to link.</summary>
    public string? Link { get; init; }

    /// <summary>The issuer to unlink, which may have left the settings.</summary>
    public string? Unlink { get; init; }
}

internal enum AuthenticatorStep
{
    SetUp,
    RenewCodes,
    Remove,
}

internal sealed class AuthenticatorForm
{
    [Display(Name = "Your password")]
    [Required(ErrorMessage = "Enter your password.")]
    [DataType(DataType.Password)]
    public string Current { get; set; } = "";

    [Display(Name = "Step")]
    public AuthenticatorStep Step { get; set; }

    public bool IsRequired { get; init; }
}
