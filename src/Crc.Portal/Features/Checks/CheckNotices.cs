using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Submissions;

namespace Crc.Portal.Features.Checks;

/// <summary>Tells agencies that checks await them: one letter each, in the same words whatever the purpose.</summary>
internal sealed class CheckNotices(StudyTeam team, ListNotices notices, PortalAddress address)
{
    /// <returns>What to tell the coordinator.</returns>
    public async Task<string> TellAsync(Study study, IReadOnlyList<Guid> agencyIds)
    {
        var link = address.LinkTo($"/studies/{study.Id}/checks");
        var subject = T($"Please check some records for “{study.Title}”");
        var request = T($"The study “{study.Title}” asks you to check some of your records against your own files. Sign in here:");
        var allSent = true;
        foreach (var agency in (await team.AgenciesAsync(study.Id)).IntersectBy(agencyIds, agency => agency.Id))
        {
            allSent &= await notices.TellContactsAsync(study, agency, subject, $"{request}\n{link}\n");
        }

        return agencyIds.Count == 0 ? T("The agencies had already been asked about all of these records.")
            : allSent ? T("The agencies have been asked, and told by e-mail.")
            : T($"The agencies have been asked. No e-mail could be sent, so tell them that their requests are at {link}");
    }
}
