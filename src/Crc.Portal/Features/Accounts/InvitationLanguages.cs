using Crc.Portal.Features.Shared;

namespace Crc.Portal.Features.Accounts;

internal static class InvitationLanguages
{
    /// <summary>The sender's own comes first, which makes it the default.</summary>
    public static IEnumerable<Choice> Choices => Language.Offered
        .OrderByDescending(language => language == Language.Current)
        .Select(language => new Choice(language.Code, language.Name));

    /// <summary>The tag to store: the one that was chosen, or the sender's if the form sent none that is offered.</summary>
    public static string Resolve(string? chosen) => (Language.Find(chosen) ?? Language.Current).Code;
}
