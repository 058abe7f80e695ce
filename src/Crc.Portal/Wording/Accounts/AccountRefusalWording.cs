using Crc.Data.Accounts;

namespace Crc.Portal.Wording.Accounts;

internal sealed class AccountRefusalWording : MessageWording<AccountRefusal>
{
    protected override string Word(AccountRefusal message) => message switch
    {
        AccountRefusal.OwnAdministration =>
            T("You cannot disable your own account or give up your own administrator's role. Ask another administrator."),
        AccountRefusal.WrongPassword => T("That is not your current password. Type it again."),
        AccountRefusal.Locked(var until) =>
            T($"After too many wrong passwords or codes, this account is locked until {Format.Time(until)}."),
        AccountRefusal.WrongCode => T("That code is not right. Type the one that the app shows now, and check the phone's clock."),
        AccountRefusal.ChangedMeanwhile => T("The account was changed at the same moment, so nothing was saved. Try again."),
        _ => throw Unworded(message),
    };
}
