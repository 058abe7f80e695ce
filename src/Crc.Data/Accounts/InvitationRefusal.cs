using Crc.Analysis;

namespace Crc.Data.Accounts;

/// <summary>Why an invitation cannot be accepted.</summary>
internal abstract record InvitationRefusal : Refusal
{
    public sealed record AlreadyUsed : InvitationRefusal;

    public sealed record ForAnotherAddress : InvitationRefusal;

    public sealed record AlreadyMember : InvitationRefusal;

    public sealed record AddressHasAccount : InvitationRefusal;

    public sealed record InvalidAddress : InvitationRefusal;

    public sealed record PasswordTooShort(int MinLength) : InvitationRefusal;

    public sealed record AccountNotCreated : InvitationRefusal;
}
