using Crc.Portal.Configuration;

namespace Crc.Portal.Features.Languages;

/// <summary>Keeps a choice of language in the browser, for the pages that come before signing in.</summary>
internal static class LanguageCookie
{
    public static Language? Read(HttpContext context, PortalSettings settings) =>
        Language.Find(context.Request.Cookies[Describe(settings).Name!]);

    public static void Write(HttpContext context, PortalSettings settings, Language language)
    {
        var cookie = Describe(settings);
        context.Response.Cookies.Append(cookie.Name!, language.Code, cookie.Build(context));
    }

    private static CookieBuilder Describe(PortalSettings settings)
    {
        var cookie = new CookieBuilder { HttpOnly = true, SameSite = SameSiteMode.Lax, MaxAge = TimeSpan.FromDays(365) };
        settings.SetUpCookie(cookie, "language");
        return cookie;
    }
}
