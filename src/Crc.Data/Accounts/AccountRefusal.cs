using Crc.Analysis;

namespace Crc.Data.Accounts;

/// <summary>Why an account cannot be changed as asked.</summary>
internal abstract record AccountRefusal : Refusal
{
    /// <summary>An administrator tried to disable their own account, or to give up the role.</summary>
    public sealed record OwnAdministration : AccountRefusal;

    public sealed record WrongPassword : AccountRefusal;

    public sealed record Locked(DateTime Until) : AccountRefusal;

    public sealed record WrongCode : AccountRefusal;

    public sealed record ChangedMeanwhile : AccountRefusal;
}
