using Crc.Data.Accounts;
using Crc.Portal.Access;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Shared;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Crc.Portal.Features.Accounts;

[Authorize]
[Route("account/sessions")]
internal sealed class SessionsController(OwnSessions sessions, SignIns signIns, PortalSettings settings) : PortalController
{
    [HttpGet]
    public async Task<IActionResult> Sessions() => View(await sessions.ListAsync(settings.IdleTimeout));

    [HttpPost("end")]
    public async Task<IActionResult> End(Guid sessionId)
    {
        await sessions.EndAsync(sessionId);
        Notify(T("That session has ended."));
        return RedirectToAction(nameof(Sessions));
    }

    [HttpPost("end-others")]
    public async Task<IActionResult> EndOthers()
    {
        var refusal = await sessions.EndOthersAsync();
        if (refusal is null)
        {
            await signIns.KeepCurrentAsync();
        }

        Notify(refusal, T("You are signed out everywhere else."));
        return RedirectToAction(nameof(Sessions));
    }
}
