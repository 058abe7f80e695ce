using Crc.Analysis.Identifiers;
using Crc.Data.Submissions;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Submissions;

/// <summary>A study with the agencies A and B, and the contact of A signed in.</summary>
internal sealed record AgencyVisit(TestPortal Portal, TestStudy Study, Visitor Contact)
{
    public const string CleanList = """
        ref,forename,surname,date_of_birth,sex,postcode
        K1,Marta,Quenneville,1984-03-19,F,4410
        K2,Ivo,Brandt,1979-10-22,M,4410
        """;

    public string Home => Study.PathTo($"submissions/{Study.Agencies[0].Agency.Id}");

    public static async Task<AgencyVisit> StartAsync(TestPortal portal, IdentifierScheme? identifiers = null)
    {
        var study = await portal.AddStudyAsync(identifiers, agencies: ["A", "B"]);
        return new AgencyVisit(portal, study, await portal.SignInAsync(study.Agencies[0].Contact));
    }

    public Task<Visitor> CoordinatorAsync() => Portal.SignInAsync(Study.Coordinator);

    public Task<Page> UploadAsync(string text, Visitor? visitor = null) =>
        UploadAsync(new Http.Upload("Form.File", "clients.csv", text), visitor);

    public async Task<Page> UploadAsync(Http.Upload file, Visitor? visitor = null) =>
        await (await (visitor ?? Contact).GetAsync(Home)).SubmitAsync("Upload and continue", file);

    public async Task<Page> CheckAsync(string text, Visitor? visitor = null) =>
        await (await UploadAsync(text, visitor)).SubmitAsync("Continue");

    public async Task<Page> SubmitAsync(string text, Visitor? visitor = null) =>
        await (await CheckAsync(text, visitor)).SubmitAsync("Submit the list");

    public async Task<IReadOnlyList<PersonRecord>> StoredAsync() =>
        [.. (await Portal.RunAsync(null, (StudyLists lists) => lists.LoadAsync(Study.Study))).SelectMany(list => list.Included)];

    public Task<List<SubmissionStatus>> VersionsAsync() => Portal.QueryAsync(db =>
        db.Submissions.Where(row => row.StudyId == Study.Id).OrderBy(row => row.Version).Select(row => row.Status).ToListAsync());

    public Task<int> UploadsHeldAsync() => Portal.QueryAsync(db => db.Uploads.CountAsync(upload => upload.Agency.StudyId == Study.Id));

    public Task<List<string>> AuditAsync(string action) => Portal.QueryAsync(db =>
        db.AuditEvents.Where(row => row.StudyId == Study.Id && row.Action == action).Select(row => row.Detail.InWords()).ToListAsync());
}
