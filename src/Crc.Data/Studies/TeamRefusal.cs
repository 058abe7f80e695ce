using Crc.Analysis;

namespace Crc.Data.Studies;

/// <summary>Why a study's team cannot be changed as asked.</summary>
internal abstract record TeamRefusal : Refusal
{
    public sealed record TooManyAgencies(int Max) : TeamRefusal;

    public sealed record ShortNameTaken(string ShortName) : TeamRefusal;

    public sealed record AgencyHasSubmitted(string Agency) : TeamRefusal;

    /// <summary>The coordinator would require an authenticator app without having one.</summary>
    public sealed record OwnSecondFactorMissing : TeamRefusal;

    public sealed record CannotRemoveSelf : TeamRefusal;
}
