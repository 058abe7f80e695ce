namespace Crc.Data.Accounts;

/// <summary>For <see cref="Invitations"/>, until it records typed events.</summary>
internal static class OldRoleName
{
    public static string Name(this Enum role) => role.ToString();
}
