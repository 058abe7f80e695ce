using Crc.Data.Accounts;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Languages;

namespace Crc.Portal.Hosting;

/// <summary>Answers in the language that the person chose, else in one that their browser asks for, else in the installation's.</summary>
internal static class RequestLanguage
{
    /// <summary>Goes first in the pipeline, so that even a failure to find out who is asking is told in their language.</summary>
    public static void UseBrowserLanguage(this IApplicationBuilder app, PortalSettings settings) =>
        app.UseLanguage(context => LanguageCookie.Read(context, settings) ?? FindAccepted(context.Request) ?? settings.Language);

    /// <summary>Goes after authentication. An account's choice wins over the browser's, because clerks share computers.</summary>
    public static void UseAccountLanguage(this IApplicationBuilder app) => app.UseLanguage(
        context => Language.Find(context.RequestServices.GetRequiredService<Actor>().Account?.Language) ?? Language.Current);

    private static void UseLanguage(this IApplicationBuilder app, Func<HttpContext, Language> choose) => app.Use(async (context, next) =>
    {
        using var _ = choose(context).Use();
        await next(context);
    });

    private static Language? FindAccepted(HttpRequest request) => request.GetTypedHeaders().AcceptLanguage
        .Where(accepted => accepted.Quality is not 0)
        .OrderByDescending(accepted => accepted.Quality ?? 1)
        .Select(accepted => Language.Find(accepted.Value.Value))
        .FirstOrDefault(language => language is not null);
}
