namespace Crc.Portal.Configuration;

internal static class StoredLanguage
{
    /// <summary>The language of a tag that was stored. Null if there is no tag, or its language is no longer offered.</summary>
    public static Language? FindLanguage(this PortalSettings settings, string? code) =>
        code == settings.Language.Code ? settings.Language : Language.Find(code);
}
