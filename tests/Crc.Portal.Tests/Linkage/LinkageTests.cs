using System.Net;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;
using Crc.Data.Linkage;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Linkage;

public sealed class LinkageTests(Portals portals)
{
    private const string Clinic = """
        ref,forename,surname,date_of_birth,sex,area,date of contact
        c1,Nadia,Ferrand,1988-04-17,F,North,2025-02-03
        c2,Oskar,Lindt,1975-09-28,M,=South,2025-02-03
        c1,Nadia,Ferrand,1988-04-17,F,North,2025-08-19
        c3,,,,M,North,2025-02-03
        c4,Ruben,Achter,1969-01-30,M,North,2023-02-03
        """;

    private const string Police = """
        ref,forename,surname,date_of_birth,sex,area,date of contact
        p1,Oskar,Lindt,1975-09-23,M,East,2025-01-15
        p2,Tilde,Okoro,1991-12-25,F,,2025-03-15
        """;

    [Theory, BothDatabases]
    public async Task The_coordinator_links_the_lists_and_sees_the_way_from_records_to_people(Database database)
    {
        var (portal, study) = await SubmittedAsync(database);
        var coordinator = await portal.SignInAsync(study.Coordinator);

        var started = await (await coordinator.GetAsync(study.PathTo("linkage"))).SubmitAsync("Link the lists", ("Method", "Rules"));
        var linkage = await started.AwaitJobAsync();
        var quality = await linkage.FollowAsync("See the quality");

        Assert.Contains("5 records to 3 people. Of these, 1 is on more than one list", linkage.Text);
        Assert.Contains("Clinic 5 1 1 1 2 Police 2 0 0 0 2 All lists 7 1 1 1 3", linkage.Text);
        Assert.Contains("Outside the period Clinic 1 Police 0", quality.Text);
        Assert.Contains("All identifiers agree 1 One character or digit apart 1", quality.Text);
        Assert.Contains("Area The value at the latest contact 1", quality.Text);
        Assert.True(await portal.QueryAsync(db => db.AuditEvents.AnyAsync(row => row.StudyId == study.Id && row.Action == "linkage.run")));
    }

    [Theory, BothDatabases]
    public async Task An_analyst_downloads_the_table_and_histories_which_hold_no_identifier_or_formula(Database database)
    {
        var (portal, study) = await SubmittedAsync(database);
        var run = await portal.LinkAsync(study, LinkageMethod.Rules);
        var analyst = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Analyst));
        var quality = await analyst.GetAsync(study.PathTo($"linkage/{run.Id}"));

        static string[] Lines(Page file) => file.Body.Replace("\"", "").Trim('\uFEFF', '\n').Split('\n');
        Assert.Equal(["Clinic,Police,count", "1,0,1", "0,1,1", "1,1,1"], Lines(await quality.FollowAsync("Capture table")));
        Assert.Equal(
            ["0,1,Female,33,,1", "1,0,Female,37,North,2", "1,1,Male,49,'=South,2", "Clinic,Police,sex,age,area,records"],
            Lines(await quality.FollowAsync("Capture histories")).Order(StringComparer.Ordinal));
        Assert.Equal(
            2,
            await portal.QueryAsync(db => db.AuditEvents.CountAsync(row => row.StudyId == study.Id && row.Action == "linkage.downloaded")));
    }

    [Theory, BothDatabases]
    public async Task A_new_list_puts_the_linkage_out_of_date_and_changes_none_of_it(Database database)
    {
        var (portal, study) = await SubmittedAsync(database);
        var first = await portal.LinkAsync(study, LinkageMethod.Rules);
        await portal.SubmitAsync(study, 1, Police + "\np3,Edvin,Marsk,1980-06-21,M,,2025-03-15");
        var coordinator = await portal.SignInAsync(study.Coordinator);

        var stale = await coordinator.GetAsync(study.PathTo("linkage"));
        var fresh = await (await stale.SubmitAsync("Link again")).AwaitJobAsync();

        Assert.Contains("out of date. A list has been submitted", stale.Text);
        Assert.DoesNotContain("out of date", fresh.Text);
        Assert.Contains("to 4 people", fresh.Text);
        Assert.Contains("to 3 people", (await coordinator.GetAsync(study.PathTo($"linkage/{first.Id}"))).Text);
        Assert.Equal(1, await portal.QueryAsync(db => db.ReviewMaterials.CountAsync(row => row.Run.StudyId == study.Id)));
    }

    [Theory, BothDatabases]
    public async Task With_nothing_to_link_or_no_such_method_nothing_is_stored(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync(agencies: "Clinic");
        var coordinator = await portal.SignInAsync(study.Coordinator);

        var noLists = await coordinator.PostAsync(study.PathTo("linkage"), ("Method", "Exact"));
        await portal.SubmitAsync(study, 0, "forename,surname,date_of_birth,date of contact\nRuben,Achter,1969-01-30,2023-02-23");
        var noMethod = await coordinator.PostAsync(study.PathTo("linkage"), ("Method", "7"));
        var noRecords = await (await coordinator.PostAsync(study.PathTo("linkage"), ("Method", "Exact"))).AwaitJobAsync();

        Assert.Contains("No agency has submitted", noLists.Errors);
        Assert.Contains("Choose one of the methods", noMethod.Errors);
        Assert.Contains("Check the rules", noRecords.Text);
        Assert.False(await portal.QueryAsync(db => db.LinkageRuns.AnyAsync(run => run.StudyId == study.Id)));
    }

    [Theory, BothDatabases]
    public async Task Agencies_readers_and_other_studies_see_nothing_of_a_linkage_and_an_analyst_cannot_make_one(Database database)
    {
        var (portal, study) = await SubmittedAsync(database);
        var run = await portal.LinkAsync(study);
        var other = await portal.AddStudyAsync();
        string[] pages = [$"linkage/{run.Id}", $"linkage/{run.Id}/table.csv", $"linkage/{run.Id}/histories.csv"];
        var reader = await portal.AddMemberAsync(study.Study, StudyRole.Reader);

        foreach (var account in new[] { study.Agencies[0].Contact, reader, other.Coordinator })
        {
            var visitor = await portal.SignInAsync(account);
            foreach (var path in pages.Append("linkage").Select(study.PathTo).Concat(pages.Select(other.PathTo)))
            {
                Assert.Contains((await visitor.GetAsync(path)).Status, new[] { HttpStatusCode.NotFound, HttpStatusCode.Forbidden });
            }
        }

        var analyst = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Analyst));
        await analyst.PostAsync(study.PathTo("linkage"), ("Method", "Exact"));
        Assert.False(await portal.QueryAsync(db => db.Jobs.AnyAsync(job => job.StudyId == study.Id)));
    }

    [Theory, BothDatabases]
    public async Task A_stored_run_can_be_drawn_again_around_its_own_people(Database database)
    {
        var portal = await portals.OnAsync(database);
        var run = await portal.LinkAsync(await portal.AddSimulatedStudyAsync(new StudyDesign(1500, IdentifierPreset.Initials.Scheme)));

        var histories = await portal.RunAsync(null, (LinkageRuns runs) => runs.HistoriesAsync(run.Id));
        var draws = await portal.RunAsync(null, (LinkageRuns runs) => runs.DrawsAsync(run.Id));
        var drawn = Enumerable.Range(0, 200).Select(seed => draws.Draw(histories, new Random(seed)).People).ToArray();

        Assert.Equal(run.Summary.People, histories.People.Count);
        Assert.All(drawn, people => Assert.Equal(run.Summary.Records, people.Sum(person => person.Contacts.Count)));
        Assert.Equal(run.Summary.People + run.Summary.FalseLinks - run.Summary.MissedLinks, drawn.Average(people => people.Count), 1.0);
        Assert.True(drawn.DistinctBy(people => people.Count).Count() > 3);
    }

    private async Task<(TestPortal, TestStudy)> SubmittedAsync(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync(agencies: ["Clinic", "Police"]);
        await portal.SubmitAsync(study, 0, Clinic);
        await portal.SubmitAsync(study, 1, Police);
        return (portal, study);
    }
}
