using System.ComponentModel.DataAnnotations;
using System.Text.RegularExpressions;
using Crc.Portal.Configuration;

namespace Crc.Portal.Features.Accounts;

/// <summary>
/// Turns down a breached password, and what people type to get past a rule on length: a stock word, a run of keys, or a few characters
/// repeated.
/// </summary>
internal sealed partial class UnguessableAttribute : ValidationAttribute
{
    private const int MinOtherCharacters = 5;

    public override bool RequiresValidationContext => true;

    protected override ValidationResult? IsValid(object? value, ValidationContext validationContext)
    {
        var breached = validationContext.GetRequiredService<PortalSettings>().BreachedPasswords;
        return value is string password && (breached.Contains(password) || IsStock(password))
            ? new ValidationResult(T("That password is easy to guess. Try a few unrelated words."))
            : ValidationResult.Success;
    }

    private static bool IsStock(string password) => Stock().Replace(password, "").Distinct().Count() < MinOtherCharacters;

    [GeneratedRegex(
        "p[a@]ssw[o0]r[dt]|welcome|letmein|iloveyou|admin(istrator)?|crc|portal|(qwert[yz]|azerty)(uiop)?|asdf(gh(jkl)?)?"
            + "|0?123(4(5(6(7(8(90?)?)?)?)?)?)?|abcd[e-z]*|(19|20)[0-9]{2}",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Stock();
}
