using System.Security.Claims;
using Crc.Data.Accounts;
using Crc.Data.Storage;
using Crc.Portal.Configuration;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Options;

namespace Crc.Portal.Access;

/// <summary>Ties each sign-in cookie to a <see cref="Session"/>, and so says who the <see cref="Actor"/> is.</summary>
internal sealed class Sessions(PortalDb db, Actor actor, IOptions<IdentityOptions> identity, PortalSettings settings, TimeProvider clock)
    : CookieAuthenticationEvents
{
    public const string IdClaim = "session";

    /// <summary>Reads the account for each request, so that disabling it or changing its password ends its sessions at once.</summary>
    public override async Task ValidatePrincipal(CookieValidatePrincipalContext context)
    {
        // The page that reports a fault must not need the database, which may be the fault.
        if (context.HttpContext.Features.Get<IExceptionHandlerFeature>() is not null)
        {
            context.ShouldRenew = false;
            context.RejectPrincipal();
            return;
        }

        var now = clock.Now();
        var stamp = context.Principal?.FindFirstValue(identity.Value.ClaimsIdentity.SecurityStampClaimType);
        var session = await SessionOf(context.Principal).Include(row => row.Account).SingleOrDefaultAsync(row => row.ExpiresAt > now);
        if (session is { Account.IsDisabled: false }
            && session.Account.SecurityStamp == stamp
            && (session.Issuer is null || settings.FindProvider(session.Issuer) is not null))
        {
            actor.Account = session.Account;
            actor.Session = session;
            await NoteUseAsync(session, now);
            return;
        }

        context.RejectPrincipal();
        await context.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
    }

    /// <summary>By default a cookie is renewed only past half its life, so a time-out of 30 idle minutes could strike after 15.</summary>
    public override Task CheckSlidingExpiration(CookieSlidingExpirationContext context)
    {
        context.ShouldRenew = context.ElapsedTime > Session.UsePrecision;
        return Task.CompletedTask;
    }

    public override Task SigningOut(CookieSigningOutContext context) => SessionOf(context.HttpContext.User).ExecuteDeleteAsync();

    /// <summary>Leaves out the host, which the default would take from the request.</summary>
    public override Task RedirectToLogin(RedirectContext<CookieAuthenticationOptions> context)
    {
        // A form's address often has no page to come back to.
        var query = context.RedirectUri[context.RedirectUri.IndexOf('?')..];
        context.Response.Redirect(context.Options.LoginPath + (HttpMethods.IsGet(context.Request.Method) ? query : ""));
        return Task.CompletedTask;
    }

    public override Task RedirectToAccessDenied(RedirectContext<CookieAuthenticationOptions> context)
    {
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    }

    private async Task NoteUseAsync(Session session, DateTime now)
    {
        if (session.LastUsedAt > now - Session.UsePrecision)
        {
            return;
        }

        session.LastUsedAt = now;
        session.SecurityStamp ??= session.Account.SecurityStamp;
        try
        {
            await db.SaveChangesAsync();
        }
        catch (DbUpdateException)
        {
            // A database that takes no writes, as on a full disk, can still show pages.
            db.Entry(session).State = EntityState.Unchanged;
        }
    }

    private IQueryable<Session> SessionOf(ClaimsPrincipal? principal)
    {
        var id = Guid.TryParse(principal?.FindFirstValue(IdClaim), out var named) ? named : Guid.Empty;
        return db.Sessions.Where(session => session.Id == id);
    }
}
