using Crc.Analysis;
using Crc.Data.Audit;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Accounts;

/// <summary>The only way to an account or a role. An invitation is deleted when it is used, which is what makes it single-use.</summary>
internal sealed class Invitations(PortalDb db, UserManager<Account> accounts, Actor actor, AuditTrail audit, TimeProvider clock)
{
    /// <summary>Replaces any earlier invitation of the same address to the same study.</summary>
    /// <returns>The token for the link, which cannot be had again.</returns>
    public async Task<string> IssueAsync(Invitation invitation)
    {
        var token = GiveToken(invitation);

        var others = await db.Invitations.Where(other => other.StudyId == invitation.StudyId).ToListAsync();
        db.Invitations.RemoveRange(others.Where(other => SameAddress(other.Email, invitation.Email)));
        db.Invitations.Add(invitation);
        Record(new InvitationEvent.Issued(ToInvitee(invitation)), invitation);
        await db.SaveChangesAsync();
        return token;
    }

    /// <summary>The invitations to studies that can still be accepted.</summary>
    public IQueryable<Invitation> OpenToStudies()
    {
        var now = clock.Now();
        return db.Invitations.Include(row => row.Study).Include(row => row.Agency).Where(row => row.StudyId != null && row.ExpiresAt > now);
    }

    /// <returns>The token for a new link, which takes the place of the earlier one.</returns>
    public async Task<string> RenewAsync(Invitation invitation)
    {
        var token = GiveToken(invitation);
        Record(new InvitationEvent.Renewed(ToInvitee(invitation)), invitation);
        await db.TrySaveChangesAsync();
        return token;
    }

    /// <returns>Null once the installation has an administrator.</returns>
    public async Task<string?> IssueForFirstAdministratorAsync() =>
        await db.Users.AnyAsync(account => account.IsAdministrator)
            ? null
            : await IssueAsync(new Invitation { MakesAdministrator = true, AllowsCreatingStudies = true });

    public Task<Invitation?> FindAsync(string token)
    {
        var hash = LinkToken.Hash(token);
        var now = clock.Now();
        return db.Invitations
            .Include(invitation => invitation.Study)
            .Include(invitation => invitation.Agency)
            .SingleOrDefaultAsync(invitation => invitation.TokenHash == hash && invitation.ExpiresAt > now);
    }

    public async Task RevokeAsync(Guid? studyId, Guid invitationId)
    {
        if (await db.Invitations.SingleOrDefaultAsync(row => row.StudyId == studyId && row.Id == invitationId) is { } invitation)
        {
            db.Invitations.Remove(invitation);
            Record(new InvitationEvent.Revoked(ToInvitee(invitation)), invitation);
            await db.TrySaveChangesAsync();
        }
    }

    /// <param name="email">Used only when the invitation names no address.</param>
    public Task<Outcome<Account>> AcceptWithNewAccountAsync(Invitation invitation, string name, string? email, string password) =>
        CreateAccountAsync(invitation, name, email, account => accounts.CreateAsync(account, password));

    /// <summary>Makes an account with no password, which signs in through an identity provider.</summary>
    public Task<Outcome<Account>> AcceptWithNewAccountAsync(Invitation invitation, string name, string? email, UserLoginInfo link) =>
        CreateAccountAsync(invitation, name, email, async account =>
        {
            var creation = await accounts.CreateAsync(account);
            return creation.Succeeded ? await accounts.AddLoginAsync(account, link) : creation;
        });

    /// <summary>Accepts for whoever is signed in, who must own the invited address: a forwarded link gives nothing away.</summary>
    public async Task<Refusal?> AcceptAsync(Invitation invitation)
    {
        if (actor.Account is not { } account || !SameAddress(account.Email, invitation.Email))
        {
            return new InvitationRefusal.ForAnotherAddress();
        }

        if (await db.Memberships.AnyAsync(member => member.StudyId == invitation.StudyId && member.AccountId == account.Id))
        {
            return new InvitationRefusal.AlreadyMember();
        }

        db.Invitations.Remove(invitation);
        Grant(invitation, account);
        return await db.TrySaveChangesAsync() ? null : new InvitationRefusal.AlreadyUsed();
    }

    public static bool SameAddress(string? first, string? second) => string.Equals(first, second, StringComparison.OrdinalIgnoreCase);

    private static Invitee ToInvitee(Invitation invitation) => new(invitation.Email, invitation.Role);

    private async Task<Outcome<Account>> CreateAccountAsync(
        Invitation invitation, string name, string? email, Func<Account, Task<IdentityResult>> create)
    {
        email = invitation.Email ?? email;
        var account = new Account { Name = name, Email = email, UserName = email };
        if (email is not null && await accounts.FindByEmailAsync(email) is not null)
        {
            return new InvitationRefusal.AddressHasAccount();
        }

        await using var transaction = await db.Database.BeginTransactionAsync();
        if (await db.Invitations.Where(row => row.Id == invitation.Id).ExecuteDeleteAsync() == 0)
        {
            return new InvitationRefusal.AlreadyUsed();
        }

        if (await create(account) is { Succeeded: false } failure)
        {
            return ToRefusal(failure.Errors.First());
        }

        actor.Account = account;
        Grant(invitation, account);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return account;
    }

    /// <summary>Goes by the error's code, because Identity describes its errors only in English.</summary>
    private InvitationRefusal ToRefusal(IdentityError error) => error.Code switch
    {
        nameof(IdentityErrorDescriber.DuplicateEmail) or nameof(IdentityErrorDescriber.DuplicateUserName) =>
            new InvitationRefusal.AddressHasAccount(),
        nameof(IdentityErrorDescriber.InvalidEmail) or nameof(IdentityErrorDescriber.InvalidUserName) =>
            new InvitationRefusal.InvalidAddress(),
        nameof(IdentityErrorDescriber.PasswordTooShort) => new InvitationRefusal.PasswordTooShort(accounts.Options.Password.RequiredLength),
        _ => new InvitationRefusal.AccountNotCreated(),
    };

    private void Record(InvitationEvent detail, Invitation invitation) => audit.Record(detail, invitation.StudyId, invitation.AgencyId);

    private string GiveToken(Invitation invitation)
    {
        var token = LinkToken.Create();
        invitation.TokenHash = LinkToken.Hash(token);
        invitation.ExpiresAt = clock.Now() + Invitation.Lifetime;
        return token;
    }

    private void Grant(Invitation invitation, Account account)
    {
        account.IsAdministrator |= invitation.MakesAdministrator;
        account.MayCreateStudies |= invitation.AllowsCreatingStudies;
        if (invitation is { StudyId: { } studyId, Role: { } role })
        {
            db.Memberships.Add(new Membership { StudyId = studyId, AccountId = account.Id, Role = role, AgencyId = invitation.AgencyId });
        }

        Record(new InvitationEvent.Accepted(ToInvitee(invitation)), invitation);
    }
}
