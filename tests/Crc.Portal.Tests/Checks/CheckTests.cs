using System.Net;
using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Simulation;
using Crc.Data.Linkage.Checks;
using Crc.Data.Storage;
using Crc.Data.Studies;
using Crc.Data.Submissions;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Checks;

public sealed class CheckTests(Portals portals)
{
    private const string Confirm = "Confirm";

    [Theory, BothDatabases]
    public async Task A_trace_back_hides_among_random_requests_and_looks_the_same_to_the_agency_as_an_audit(Database database)
    {
        var (doubtful, coordinator, police) = await OpenAsync(database);
        var pair = await (await coordinator.GetAsync(doubtful.Study.PathTo("review"))).FollowAsync("Review the next pair");

        var asked = await pair.SubmitAsync("Ask the agencies to check");
        var requests = await police.GetAsync(doubtful.Study.PathTo("checks"));
        await doubtful.Portal.QueryAsync(
            db => ChecksOf(doubtful, db).ExecuteUpdateAsync(set => set.SetProperty(check => check.IsAudited, true)));

        var rows = requests.Document.QuerySelectorAll("tbody a").Select(link => link.TextContent).ToArray();
        Assert.Equal(5, rows.Length);
        Assert.Equal(rows.OrderBy(row => (row.Length, row)), rows);
        Assert.Contains(pair.Text.Contains("Lindt") ? "p-oskar" : "p-nadia", requests.Text);
        Assert.DoesNotContain("Clinic", requests.Body);
        Assert.Equal(
            requests.Document.QuerySelector("main")!.InnerHtml,
            (await police.GetAsync(requests.Path)).Document.QuerySelector("main")!.InnerHtml);
        Assert.Contains("Agency Police Asked; no answer yet", asked.Text);
    }

    [Theory, BothDatabases]
    public async Task A_record_is_not_traced_when_too_few_others_are_left_to_hide_it(Database database)
    {
        var (doubtful, coordinator, _) = await OpenAsync(database);
        await doubtful.SubmitAsync(1, DoubtfulStudy.Police[..4]);
        await doubtful.LinkAsync();

        var pair = await (await coordinator.GetAsync(doubtful.Study.PathTo("review"))).FollowAsync("Review the next pair");

        Assert.Contains("too few unchecked records", (await pair.SubmitAsync("Ask the agencies to check")).Errors);
        Assert.False(await doubtful.Portal.QueryAsync(db => ChecksOf(doubtful, db).AnyAsync()));
    }

    [Theory, BothDatabases]
    public async Task A_record_is_not_traced_again_on_a_new_version_where_it_alone_would_recur(Database database)
    {
        var (doubtful, coordinator, _) = await OpenAsync(database);
        async Task<Page> TraceAsync() =>
            await (await (await coordinator.GetAsync(doubtful.Study.PathTo("review"))).FollowAsync("Review the next"))
                .SubmitAsync("Ask the agencies");
        await doubtful.SubmitAsync(1, DoubtfulStudy.Police[1..]);
        await doubtful.LinkAsync();
        Assert.Empty((await TraceAsync()).Errors);

        await doubtful.SubmitAsync(1, DoubtfulStudy.Police[1..].Reverse());
        await doubtful.LinkAsync();

        Assert.Contains("would single it out", (await TraceAsync()).Errors);
    }

    [Theory, BothDatabases]
    public async Task An_audit_draws_a_fifth_of_each_list_once(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddSimulatedStudyAsync(
            new StudyDesign(100, IdentifierPreset.Initials.Scheme) { Coverage = [1, 1], Repeats = 0 });
        await portal.LinkAsync(study);
        var form = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("checks"));

        Assert.Contains("from 1 to 100", (await form.SubmitAsync("Draw the sample", ("Percent", "0"))).Errors);
        await form.SubmitAsync("Draw the sample");
        var again = await form.SubmitAsync("Draw the sample");

        Assert.Contains("Agency A 20 20 0 0 – Agency B 20 20 0 0 –", again.Text);
    }

    [Theory, BothDatabases]
    public async Task Answers_give_an_error_rate_by_field_and_a_correction_mends_the_linkage_for_good(Database database)
    {
        var (doubtful, coordinator, police) = await OpenAsync(database);
        var oskar = await AuditAllAsync(doubtful, coordinator, police);

        var impossible = await oskar.SubmitAsync(Confirm, ("DateOfBirth", "1975-09-31"));
        var nadia = await oskar.SubmitAsync(Confirm, ("DateOfBirth", " 1975-09-28"), ("Surname", "LINDT"));
        await (await nadia.SubmitAsync(Confirm)).SubmitAsync("We cannot find");
        var twice = await oskar.SubmitAsync(Confirm);

        Assert.Contains("Enter a real date of birth", impossible.Errors);
        Assert.Contains("not waiting for an answer", twice.Errors);
        var results = await coordinator.GetAsync(doubtful.Study.PathTo("checks"));
        Assert.Contains("Agency Police 9 6 1 1 50.0%", results.Text);

        // R: binom.test(0, 2) and binom.test(1, 2).
        Assert.Contains("Surname 2 0 0.0% 0.0% to 84.2%", results.Text);
        Assert.Contains("Date of birth 2 1 50.0% 1.3% to 98.7%", results.Text);
        Assert.DoesNotContain("Postcode", results.Text);
        Assert.Contains("An agency has corrected a record", (await coordinator.GetAsync(doubtful.Study.PathTo("linkage"))).Text);
        Assert.Equal(DoubtfulStudy.People - 1, await doubtful.CountPeopleAsync());
        await doubtful.SubmitAsync(1, DoubtfulStudy.Police.Reverse());
        Assert.Equal(DoubtfulStudy.People - 1, await doubtful.CountPeopleAsync());
        Assert.Contains("nothing for you to check", (await police.GetAsync(doubtful.Study.PathTo("checks"))).Text);
    }

    [Theory, BothDatabases]
    public async Task A_correction_is_encrypted_and_goes_with_the_fingerprints_when_the_list_is_withdrawn(Database database)
    {
        var (doubtful, coordinator, police) = await OpenAsync(database);
        await (await AuditAllAsync(doubtful, coordinator, police)).SubmitAsync(Confirm, ("Surname", "Lindtberg"));
        var corrected = await doubtful.Portal.QueryAsync(
            db => ChecksOf(doubtful, db).SingleAsync(check => check.Answer == CheckAnswer.Corrected));
        await (await (await coordinator.GetAsync(doubtful.Study.PathTo("review"))).FollowAsync("Review the next")).SubmitAsync("Same");
        var (agency, contact) = doubtful.Study.Agencies[1];

        await doubtful.Portal.RunAsync(contact, (ListSubmissions lists) => lists.WithdrawAsync(agency, corrected.SubmissionId));

        Assert.DoesNotContain("Lindt", Encoding.UTF8.GetString(corrected.SealedCorrection!));
        Assert.False(
            await doubtful.Portal.QueryAsync(db => ChecksOf(doubtful, db).AnyAsync(check => check.Submission.AgencyId == agency.Id)));
        var decision = await doubtful.Portal.QueryAsync(db => db.Decisions.SingleAsync(row => row.StudyId == doubtful.Study.Id));
        Assert.NotEqual(agency.Id, Assert.Single(decision.Records.All()).AgencyId);
        Assert.Contains("Link them first", (await coordinator.GetAsync(doubtful.Study.PathTo("review"))).Errors);
    }

    [Theory, BothDatabases]
    public async Task Nobody_but_the_agency_sees_or_answers_its_requests(Database database)
    {
        var (doubtful, coordinator, police) = await OpenAsync(database);
        var (portal, study) = doubtful;
        var request = (await AuditAllAsync(doubtful, coordinator, police)).Path;
        var analyst = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Analyst));

        foreach (var visitor in new[] { await portal.SignInAsync(study.Agencies[0].Contact), coordinator, analyst })
        {
            Assert.DoesNotContain("p-oskar", (await visitor.GetAsync(request)).Body);
            await visitor.PostAsync($"{request}/not-found");
        }

        Assert.NotEqual(HttpStatusCode.OK, (await analyst.GetAsync(study.PathTo("checks"))).Status);
        Assert.NotEqual(HttpStatusCode.OK, (await police.PostAsync(study.PathTo("checks"), ("Percent", "5"))).Status);
        Assert.True(await portal.QueryAsync(db => ChecksOf(doubtful, db).AllAsync(check => check.Answer == CheckAnswer.Open)));
    }

    private static IQueryable<RecordCheck> ChecksOf(DoubtfulStudy doubtful, PortalDb db) =>
        db.RecordChecks.Where(check => check.Submission.StudyId == doubtful.Study.Id);

    /// <returns>The agency's page for its first record.</returns>
    private static async Task<Page> AuditAllAsync(DoubtfulStudy doubtful, Visitor coordinator, Visitor agency)
    {
        await coordinator.PostAsync(doubtful.Study.PathTo("checks"), ("Percent", "100"));
        return await (await agency.GetAsync(doubtful.Study.PathTo("checks"))).FollowAsync("Start checking");
    }

    private async Task<(DoubtfulStudy, Visitor Coordinator, Visitor Police)> OpenAsync(Database database)
    {
        var (portal, study) = await DoubtfulStudy.OnAsync(await portals.OnAsync(database));
        return (new(portal, study), await portal.SignInAsync(study.Coordinator), await portal.SignInAsync(study.Agencies[1].Contact));
    }
}
