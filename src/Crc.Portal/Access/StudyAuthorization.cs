using Crc.Data.Accounts;
using Crc.Data.Storage;
using Microsoft.AspNetCore.Authorization;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Access;

/// <summary>Reads the membership afresh for each request, so that removal from a study takes effect at once.</summary>
internal sealed class StudyAuthorization(PortalDb db, Actor actor) : AuthorizationHandler<RequiresAttribute, HttpContext>
{
    public const string NeedsSecondFactor = nameof(NeedsSecondFactor);

    protected override async Task HandleRequirementAsync(
        AuthorizationHandlerContext context, RequiresAttribute requirement, HttpContext resource)
    {
        var access = resource.Features.Get<StudyAccess>() ?? await FindAsync(resource);
        if (access is { Study.RequiresSecondFactor: true } && !actor.HasSecondFactor)
        {
            context.Fail(new AuthorizationFailureReason(this, NeedsSecondFactor));
            return;
        }

        resource.Features.Set(access);
        if (access?.Can(requirement.Permission) == true)
        {
            context.Succeed(requirement);
        }
    }

    private async Task<StudyAccess?> FindAsync(HttpContext request)
    {
        if (actor.Account is not { } account || !Guid.TryParse(request.GetRouteValue("studyId") as string, out var studyId))
        {
            return null;
        }

        return await db.Memberships
            .Where(member => member.StudyId == studyId && member.AccountId == account.Id)
            .Select(member => new StudyAccess(member.Study, member.Role, member.AgencyId))
            .SingleOrDefaultAsync(request.RequestAborted);
    }
}
