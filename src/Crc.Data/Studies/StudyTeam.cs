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

    /// <param name="code">The agency's short name. If null, one is made from its name.</param>
    public async Task<Outcome<Agency>> AddAgencyAsync(Study study, string name, string? code, string? description)
    {
        var agencies = await AgenciesAsync(study.Id);
        if (agencies.Count >= Agency.MaxInAStudy)
        {
            return new TeamRefusal.TooManyAgencies(Agency.MaxInAStudy);
        }

        code ??= ShortNames.Create(name, agencies.Select(other => other.Code));
        var taken = new TeamRefusal.ShortNameTaken(code);
        if (agencies.Any(other => other.Code.Equals(code, StringComparison.OrdinalIgnoreCase)))
        {
            return taken;
        }

        var position = agencies.Count == 0 ? 0 : agencies[^1].Position + 1;
        var agency = new Agency { StudyId = study.Id, Position = position, Name = name, Code = code, Description = description };
        db.Agencies.Add(agency);
        audit.Record(new TeamEvent.AgencyAdded(name), study.Id, agency.Id);
        return await db.TrySaveChangesAsync() ? agency : taken;
    }

    public async Task<Refusal?> RemoveAgencyAsync(Agency agency)
    {
        if (await db.Submissions.AnyAsync(submission => submission.AgencyId == agency.Id))
        {
            return new TeamRefusal.AgencyHasSubmitted(agency.Name);
        }

        db.Memberships.RemoveRange(await db.Memberships.Where(member => member.AgencyId == agency.Id).ToListAsync());
        db.Agencies.Remove(agency);
        audit.Record(new TeamEvent.AgencyRemoved(agency.Name), agency.StudyId, agency.Id);
        await db.SaveChangesAsync();
        return null;
    }

    public async Task<Refusal?> RequireSecondFactorAsync(Study study, bool isRequired)
    {
        if (isRequired && !actor.HasSecondFactor)
        {
            return new TeamRefusal.OwnSecondFactorMissing();
        }

        study.RequiresSecondFactor = isRequired;
        audit.Record(new TeamEvent.SecondFactorRuleChanged(isRequired), study.Id);
        await db.SaveChangesAsync();
        return null;
    }

    public async Task<Refusal?> RemoveMemberAsync(Guid studyId, Guid accountId)
    {
        // Since nobody can remove themselves, a study always keeps a coordinator.
        if (accountId == actor.Id)
        {
            return new TeamRefusal.CannotRemoveSelf();
        }

        var member = await db.Memberships.Include(row => row.Account)
            .SingleOrDefaultAsync(row => row.StudyId == studyId && row.AccountId == accountId);
        if (member is not null)
        {
            // Otherwise a coordinator could come back through an invitation made out beforehand.
            var invitations = await db.Invitations.Where(row => row.StudyId == studyId).ToListAsync();
            db.Invitations.RemoveRange(invitations.Where(row => Invitations.SameAddress(row.Email, member.Account.Email)));
            db.Memberships.Remove(member);
            audit.Record(new TeamEvent.MemberRemoved(member.Account.Email!), studyId, member.AgencyId);
            await db.TrySaveChangesAsync();
        }

        return null;
    }
}
