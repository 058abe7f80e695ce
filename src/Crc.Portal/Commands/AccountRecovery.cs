using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Portal.Hosting;
using Microsoft.AspNetCore.Identity;

namespace Crc.Portal.Commands;

/// <summary><c>crc serve --recover</c>: for the only administrator, who has nobody else to turn to.</summary>
internal static class AccountRecovery
{
    public static Task<int> RunAsync(PortalSettings settings, string email, Terminal terminal) => InstallationTask.RunAsync(
        settings,
        terminal,
        cause => T($"The account cannot be recovered: {cause}."),
        () => InstallationTask.OnExistingAsync(settings, services => RecoverAsync(services, settings, email, terminal)));

    private static async Task<Refusal?> RecoverAsync(IServiceProvider services, PortalSettings settings, string email, Terminal terminal)
    {
        if (await new KeyRing(settings.KeysFolder).CheckAsync(services.GetRequiredService<PortalDb>()) is { } wrongRing)
        {
            return wrongRing;
        }

        if (await services.GetRequiredService<UserManager<Account>>().FindByEmailAsync(email) is not { IsDisabled: false } account)
        {
            return new WordedRefusal(T($"No active account has the address {email}. Check its spelling."));
        }

        if (account.TwoFactorEnabled && await services.GetRequiredService<SecondFactors>().TurnOffAsync(account) is { } refusal)
        {
            return refusal;
        }

        var token = await services.GetRequiredService<PasswordResets>().GrantAsync(account);
        var site = settings.PublicUrl?.AbsoluteUri ?? settings.Urls.Split(';')[0];
        var link = $"{site.TrimEnd('/')}/password/reset/{token}";
        await terminal.Output.WriteLineAsync(T($"Choose a new password with this one-time link: {link}"));
        return null;
    }
}
