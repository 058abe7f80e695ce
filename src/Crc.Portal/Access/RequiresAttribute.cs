using Microsoft.AspNetCore.Authorization;

namespace Crc.Portal.Access;

/// <summary>Lets in those members of the study named by the route's <c>studyId</c> whose role has the permission.</summary>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
internal sealed class RequiresAttribute(Permission permission)
    : AuthorizeAttribute, IAuthorizationRequirement, IAuthorizationRequirementData
{
    public Permission Permission => permission;

    public IEnumerable<IAuthorizationRequirement> GetRequirements() => [this];
}
