using Crc.Analysis;
using Crc.Data.Accounts;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Studies;

/// <summary>A study's agencies and members. People join through <see cref="Invitations"/>.</summary>
internal sealed class StudyTeam(PortalDb db, Actor actor, AuditTrail audit)
{
    public Task<List<Agency>> AgenciesAsync(Guid studyId) =>
        db.Agencies.Where(agency => agency.StudyId == studyId).OrderBy(agency => agency.Position).ToListAsync();

    /// <summary>The agencies that have no list in the study now.</summary>
    public Task<List<Agency>> AwaitedAsync(Guid studyId) => db.Agencies
        .Where(agency => agency.StudyId == studyId)
        .Where(agency => !db.Submissions.Any(list => list.AgencyId == agency.Id && list.Status == SubmissionStatus.Current))
        .OrderBy(agency => agency.Position)
        .ToListAsync();

    /// <param name="code">Null to have one made from the name.</param>
    public async Task<Outcome<Agency>> AddAgencyAsync(Study study, string name, string? code, string? description)
    {
        var agencies = await AgenciesAsync(study.Id);
        if (agencies.Count >= Agency.MaxInAStudy)
        {
            return new Refusal($"A study can have at most {Agency.MaxInAStudy} agencies. Let several share one list.");
        }

        code ??= ShortNames.For(name, agencies.Select(other => other.Code));
        var taken = new Refusal($"Another agency has the short name {code}. Choose a different one.");
        if (agencies.Any(other => other.Code.Equals(code, StringComparison.OrdinalIgnoreCase)))
        {
            return taken;
        }

        var position = agencies.Count == 0 ? 0 : agencies[^1].Position + 1;
        var agency = new Agency { StudyId = study.Id, Position = position, Name = name, Code = code, Description = description };
        db.Agencies.Add(agency);
        audit.Record("agency.added", study.Id, $"Added the agency “{name}”.", agency.Id);
        return await db.TrySaveChangesAsync() ? agency : taken;
    }

    public async Task DescribeAgencyAsync(Agency agency, string name, string? description)
    {
        (agency.Name, agency.Description) = (name, description);
        audit.Record("agency.changed", agency.StudyId, $"Changed the name or description of “{name}”.", agency.Id);
        await db.SaveChangesAsync();
    }

    public async Task<Refusal?> RemoveAgencyAsync(Agency agency)
    {
        if (await db.Submissions.AnyAsync(submission => submission.AgencyId == agency.Id))
        {
            return new Refusal($"{agency.Name} has submitted a list, so it stays in the study's history. Withdraw its list instead.");
        }

        db.Memberships.RemoveRange(await db.Memberships.Where(member => member.AgencyId == agency.Id).ToListAsync());
        db.Agencies.Remove(agency);
        audit.Record("agency.removed", agency.StudyId, $"Removed the agency “{agency.Name}”.", agency.Id);
        await db.SaveChangesAsync();
        return null;
    }

    public async Task<Refusal?> RequireSecondFactorAsync(Study study, bool isRequired)
    {
        if (isRequired && actor.Account is not { TwoFactorEnabled: true })
        {
            return new Refusal("Set up an authenticator app for your own account first, or you would shut yourself out.");
        }

        study.RequiresSecondFactor = isRequired;
        audit.Record("study.access-changed", study.Id, $"{(isRequired ? "Required" : "Stopped requiring")} an authenticator app.");
        await db.SaveChangesAsync();
        return null;
    }

    public async Task<Refusal?> RemoveMemberAsync(Guid studyId, Guid accountId)
    {
        // Since nobody can remove themselves, a study always keeps a coordinator.
        if (accountId == actor.Id)
        {
            return new Refusal("You cannot remove yourself. Invite another coordinator, and ask them to remove you.");
        }

        var member = await db.Memberships.Include(row => row.Account)
            .SingleOrDefaultAsync(row => row.StudyId == studyId && row.AccountId == accountId);
        if (member is not null)
        {
            // Otherwise a coordinator could come back through an invitation made out beforehand.
            var invitations = await db.Invitations.Where(row => row.StudyId == studyId).ToListAsync();
            db.Invitations.RemoveRange(invitations.Where(row => Invitations.SameAddress(row.Email, member.Account.Email)));
            db.Memberships.Remove(member);
            audit.Record("member.removed", studyId, $"Removed {member.Account.Email}.", member.AgencyId);
            await db.TrySaveChangesAsync();
        }

        return null;
    }
}
