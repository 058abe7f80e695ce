using System.Text.RegularExpressions;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Tables;
using Crc.Data.Accounts;
using Crc.Data.Encryption;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Closing;

/// <summary>Takes erased people out of the forms that the portal turned away, and keeps for their authors.</summary>
internal static partial class UnsavedErasure
{
    /// <summary>
    /// All text of the agency's own goes, since it may hold the people under any spelling. The study team's goes if it mentions one of
    /// them. Another agency's is never touched: its loss would tell that agency that its client was on this list.
    /// </summary>
    public static async Task ForgetUnsavedAsync(this PortalDb db, StudyKeys keys, Agency agency, IReadOnlyList<PersonRecord> erased)
    {
        var forms = await db.UnsavedForms.AsNoTracking().Where(form => form.StudyId == agency.StudyId).ToListAsync();
        if (forms is [] || await db.Studies.FindAsync(agency.StudyId) is not { IsClosed: false } study)
        {
            return;
        }

        var cipher = keys.CipherFor(study);
        var agencyIds = await db.Agencies.Where(row => row.StudyId == study.Id).Select(row => (Guid?)row.Id).ToListAsync();
        var agencyOf = await db.Memberships.Where(row => row.StudyId == study.Id)
            .ToDictionaryAsync(row => row.AccountId, row => row.AgencyId);
        var clues = erased.SelectMany(ListClues).Select(SplitWords).Where(words => words is not []).ToList();
        bool MustGo(UnsavedForm form)
        {
            var text = cipher.OpenJson<KeptText>(form.Sealed, form.Id);
            var owner = agencyOf.GetValueOrDefault(form.AccountId)
                ?? agencyIds.Find(id => text.Stamp.Page.Contains($"/submissions/{id}", StringComparison.OrdinalIgnoreCase));
            var words = text.Values.Values.SelectMany(values => values).SelectMany(SplitWords).ToHashSet();
            return owner is null ? clues.Exists(words.IsSupersetOf) : owner == agency.Id;
        }

        var ids = forms.Where(MustGo).Select(form => form.Id).ToList();
        await db.UnsavedForms.Where(form => ids.Contains(form.Id)).ExecuteDeleteAsync();
    }

    /// <summary>An initial or a row's number would be found in any text.</summary>
    private static IEnumerable<string> ListClues(PersonRecord record) =>
        new[] { record.Ref == $"{record.Row}" ? null : record.Ref, record.SharedNumber, $"{record.DateOfBirth:O}" }
            .Concat(new[] { record.Forename, record.Surname, record.Alias }.Where(name => name is { Length: > 1 }))
            .OfType<string>()
            .Where(clue => clue != "");

    /// <summary>Without case, accents or leading zeros. A clue is matched in any order, so a date is found in any format.</summary>
    private static List<string> SplitWords(string text) =>
        [.. Word().Matches(text).Select(word => Spelling.Key(word.Value).TrimStart('0'))];

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+")]
    private static partial Regex Word();

    /// <summary>The part of what the portal seals that is searched.</summary>
    private sealed record KeptText(KeptStamp Stamp, Dictionary<string, string[]> Values);

    private sealed record KeptStamp(string Page);
}
