using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Features.Languages;

[AllowAnonymous]
internal sealed class LanguageController(PortalDb db, Actor actor, PortalSettings settings) : PortalController
{
    /// <summary>The choice is kept with the account too, so that it holds on other computers and for letters.</summary>
    /// <param name="page">Where the visitor was.</param>
    [HttpPost("language")]
    public async Task<IActionResult> Choose(string? language, string? page)
    {
        if (Language.Find(language) is { } chosen)
        {
            LanguageCookie.Write(HttpContext, settings, chosen);
            if (actor.Account is { Id: var id })
            {
                await db.Users.Where(row => row.Id == id).ExecuteUpdateAsync(row => row.SetProperty(each => each.Language, chosen.Code));
            }
        }

        return LocalRedirect(Url.IsLocalUrl(page) ? page : "/");
    }
}
