namespace Crc.Data.Studies;

internal enum StudyRole
{
    Coordinator,
    Analyst,
    AgencyContact,
    Reader,
}
