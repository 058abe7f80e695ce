using Crc.Data.Studies;
using static Crc.Data.Studies.StudyRole;

namespace Crc.Portal.Access;

/// <summary>Something that a member can do in a study.</summary>
internal enum Permission
{
    ViewStudy,
    DefineStudy,
    ManageMembers,
    ReadAudit,

    /// <summary>See which agencies have submitted, and the summary of each list.</summary>
    OverseeLists,

    /// <summary>A contact submits for their own agency; a coordinator for any, which is recorded as such.</summary>
    Submit,

    /// <summary>See the records of one's own agency, and answer questions about them.</summary>
    SeeOwnRecords,
    Link,

    /// <summary>See identifiers from several agencies side by side. Every look is audited.</summary>
    Review,

    /// <summary>See unprotected tables, and run analyses.</summary>
    Analyse,
    Publish,
    ReadReports,
}

/// <summary>Who may do what: the one table behind both every action and the button that leads to it.</summary>
internal static class Permissions
{
    public static bool Allows(this StudyRole role, Permission permission) => permission switch
    {
        Permission.ViewStudy or Permission.ReadReports => true,
        Permission.DefineStudy or Permission.ManageMembers or Permission.ReadAudit or Permission.OverseeLists => role is Coordinator,
        Permission.Link or Permission.Review or Permission.Publish => role is Coordinator,
        Permission.Submit => role is Coordinator or AgencyContact,
        Permission.SeeOwnRecords => role is AgencyContact,
        Permission.Analyse => role is Coordinator or Analyst,
        _ => false,
    };
}
