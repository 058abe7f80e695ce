using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Quality;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Microsoft.EntityFrameworkCore;

namespace Crc.Data.Linkage.Checks;

/// <param name="Audit">The share of the answered audit sample that had any identifier wrong.</param>
internal sealed record AgencyChecks(string AgencyName, int Asked, int Open, int Corrected, int NotFound, ErrorRate Audit);

internal sealed record FieldErrors(Field Field, ErrorRate Rate);

/// <summary>What the agencies have answered about their current lists. It holds counts only.</summary>
/// <param name="Fields">From the audit sample alone: trace-backs are chosen for looking wrong.</param>
internal sealed record CheckResults(IReadOnlyList<AgencyChecks> Agencies, IReadOnlyList<FieldErrors> Fields)
{
    public static async Task<CheckResults> ReadAsync(PortalDb db, Study study)
    {
        if (study.IsClosed)
        {
            return await db.FinalChecks.Where(row => row.StudyId == study.Id).Select(row => row.Results).SingleAsync();
        }

        var checks = await db.RecordChecks
            .Where(check => check.Submission.StudyId == study.Id && check.Submission.Status == SubmissionStatus.Current)
            .OrderBy(check => check.Submission.Agency.Position)
            .Select(check => new Answered(check.Submission.Agency, check.IsAudited, check.Answer, check.CheckedFields, check.WrongFields))
            .ToListAsync();
        var agencies = checks.GroupBy(check => check.Agency.Id).Select(agency => new AgencyChecks(
            agency.First().Agency.Name,
            agency.Count(),
            agency.Count(check => check.Answer == CheckAnswer.Open),
            agency.Count(check => check.Answer == CheckAnswer.Corrected),
            agency.Count(check => check.Answer == CheckAnswer.NotFound),
            RateIn(agency, check => check.Answer == CheckAnswer.Corrected)));
        var fields = study.Identifiers.Fields.Select(field => new FieldErrors(
            field, RateIn(checks.Where(check => check.CheckedFields.Contains(field)), check => check.WrongFields.Contains(field))));
        return new CheckResults([.. agencies], [.. fields.Where(field => field.Rate.Checked > 0)]);
    }

    private static ErrorRate RateIn(IEnumerable<Answered> checks, Func<Answered, bool> isWrong)
    {
        var verified = checks.Where(check => check is { IsAudited: true, Answer: CheckAnswer.Confirmed or CheckAnswer.Corrected })
            .ToArray();
        return new ErrorRate(verified.Count(isWrong), verified.Length);
    }

    private sealed record Answered(
        Agency Agency, bool IsAudited, CheckAnswer Answer, IReadOnlyList<Field> CheckedFields, IReadOnlyList<Field> WrongFields);
}
