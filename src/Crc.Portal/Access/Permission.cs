using Crc.Data.Studies;
using static Crc.Data.Studies.StudyRole;

namespace Crc.Portal.Access;

/// <summary>Something that a member can do in a study.</summary>
internal enum Permission
{
    ViewStudy,

    /// <summary>Say who counts and what is collected.</summary>
    DefineStudy,

    /// <summary>Give the population tables that prevalence is worked out from.</summary>
    SetPopulation,
    RepeatStudy,
    CloseStudy,

    /// <summary>Delete a study that was never published, or archive one that was.</summary>
    RetireStudy,
    ManageMembers,
    ReadAudit,

    /// <summary>See who has looked at the data of one's own agency.</summary>
    ReadOwnAudit,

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

    /// <summary>A contact reads their own agency's; a coordinator any.</summary>
    ReadBriefs,
}

/// <summary>Who may do what: the one table behind both every action and the button that leads to it.</summary>
internal static class Permissions
{
    public static bool Allows(this StudyRole role, Permission permission) => permission switch
    {
        Permission.ViewStudy or Permission.ReadReports => true,
        Permission.DefineStudy or Permission.ManageMembers or Permission.ReadAudit or Permission.OverseeLists => role is Coordinator,
        Permission.Link or Permission.Review or Permission.Publish => role is Coordinator,
        Permission.SetPopulation or Permission.RepeatStudy or Permission.CloseStudy or Permission.RetireStudy => role is Coordinator,
        Permission.Submit or Permission.ReadBriefs => role is Coordinator or AgencyContact,
        Permission.SeeOwnRecords or Permission.ReadOwnAudit => role is AgencyContact,
        Permission.Analyse => role is Coordinator or Analyst,
        _ => false,
    };

    /// <summary>What a closed study still allows: whatever needs no identifier and does not change who was counted.</summary>
    public static bool OutlivesClosing(this Permission permission) => permission
        is Permission.ViewStudy or Permission.ManageMembers or Permission.RepeatStudy or Permission.OverseeLists
        or Permission.ReadAudit or Permission.ReadOwnAudit or Permission.RetireStudy
        or Permission.SetPopulation or Permission.Analyse or Permission.Publish or Permission.ReadReports or Permission.ReadBriefs;
}
