namespace Crc.Data.Studies;

internal enum StudyRole
{
    Coordinator,
    Analyst,
    AgencyContact,
    Reader,
}

internal static class StudyRoles
{
    public static string Name(this StudyRole role) => role == StudyRole.AgencyContact ? "Agency contact" : role.ToString();

    public static string Name(this StudyRole role, Agency? agency) => agency is null ? role.Name() : $"Contact for {agency.Name}";
}
