using Crc.Data.Accounts;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Crc.Portal.Features.Accounts;

/// <summary>
/// Guards every change to how an account signs in, so that an unattended screen is not enough. It takes the password, or, where the
/// account has none, a sign-in at its provider a moment ago.
/// </summary>
internal sealed class OwnerCheck(Actor actor, Guesses guesses, TimeProvider clock)
{
    public static readonly TimeSpan ConfirmationLifetime = TimeSpan.FromMinutes(10);

    private const string PasswordField = nameof(ChangePasswordForm.Current);

    public bool NeedsProvider => !actor.Account!.HasPassword && !IsRecent(actor.Session!.ConfirmedAt);

    public bool IsRecent(DateTime? confirmedAt) => confirmedAt > clock.Now() - ConfirmationLifetime;

    /// <returns>Whether the form is valid and comes from the owner. If not, it has the errors.</returns>
    public async Task<bool> PassesAsync(ModelStateDictionary form, string password)
    {
        if (!actor.Account!.HasPassword)
        {
            form.Remove(PasswordField);
            if (NeedsProvider)
            {
                form.AddModelError("", new ProviderRefusal.NotConfirmed().InWords());
            }
        }
        else if (form.IsValid && await guesses.CheckPasswordAsync(actor.Account, password) is { } refusal)
        {
            form.AddModelError(PasswordField, refusal.InWords());
        }

        return form.IsValid;
    }
}
