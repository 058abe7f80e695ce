using Crc.Data.Studies;

namespace Crc.Portal.Wording;

/// <summary>What each role in a study is called.</summary>
internal static class StudyRoleWording
{
    public static string Name(this StudyRole role) => role switch
    {
        StudyRole.Coordinator => T("Coordinator"),
        StudyRole.Analyst => T("Analyst"),
        StudyRole.AgencyContact => T("Agency contact"),
        StudyRole.Reader => T("Reader"),
        _ => throw new ArgumentOutOfRangeException(nameof(role)),
    };

    /// <param name="agency">The agency of an agency contact, and null for any other role.</param>
    public static string Name(this StudyRole role, Agency? agency) => agency is null ? role.Name() : T($"Contact for {agency.Name}");
}
