using Crc.Data.Letters;

namespace Crc.Portal.Wording;

internal static class LetterKindLabels
{
    public static string Name(this LetterKind kind) => kind switch
    {
        LetterKind.Invitation => T("Invitation"),
        LetterKind.PasswordReset => T("Link to reset a password"),
        LetterKind.AccountChange => T("Notice about an account"),
        LetterKind.Reminder => T("Reminder"),
        _ => T("Notice about a study"),
    };
}
