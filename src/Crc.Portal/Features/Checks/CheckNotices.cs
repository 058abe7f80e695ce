using Crc.Data.Studies;
using Crc.Portal.Configuration;
using Crc.Portal.Features.Submissions;
using Crc.Portal.Mail;

namespace Crc.Portal.Features.Checks;

/// <summary>Tells agencies that checks await them: one letter each, in the same words whatever the purpose.</summary>
internal sealed class CheckNotices(StudyTeam team, ListNotices notices, PortalAddress address)
{
    /// <returns>What to tell the coordinator.</returns>
    public async Task<string> TellAsync(Study study, IReadOnlyList<Guid> agencyIds)
    {
        var link = address.LinkTo($"/studies/{study.Id}/checks");
        var allSent = true;
        foreach (var agency in (await team.AgenciesAsync(study.Id)).IntersectBy(agencyIds, agency => agency.Id))
        {
            allSent &= await notices.TellContactsAsync(study, agency, () => Write(study, link));
        }

        return agencyIds.Count == 0 ? T("The agencies had already been asked about all of these records.")
            : allSent ? T("The agencies have been asked, and told by e-mail.")
            : T($"The agencies have been asked. No e-mail could be sent, so tell them that their requests are at {link}");
    }

    private static LetterText Write(Study study, string link)
    {
        var request = T($"The study “{study.Title}” asks you to check some of your records against your own files. Sign in here:");
        return new(T($"Please check some records for “{study.Title}”"), $"{request}\n{link}\n");
    }
}
