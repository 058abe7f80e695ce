using System.Net;
using Crc.Analysis.Estimation;
using Crc.Data.Accounts;
using Crc.Data.Studies;
using Crc.Portal.Forms;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Closing;

public sealed class SupersededTests(Portals portals)
{
    [Theory]
    [InlineData(Database.Sqlite, false)]
    [InlineData(Database.Postgres, false)]
    [InlineData(Database.Sqlite, true)]
    public async Task An_analyst_has_nothing_from_before_an_erasure_to_compare_with(Database database, bool withdraws)
    {
        var full = await FullStudy.OnAsync(await portals.OnAsync(database));
        var portal = full.Portal;
        var study = full.Study;
        var analyst = await portal.SignInAsync(await portal.AddMemberAsync(study.Study, StudyRole.Analyst));
        var run = await full.Doubtful.LinkAsync();
        var analysis = await portal.AnalyseAsync(study, new AnalysisOptions());
        var report = await portal.PublishAsync(study);
        var typed = await analyst.PostAsync(
            study.PathTo("analyses/multiplier"), ("Benchmark", "300"), ("Sampled", "200"), ("WithEvent", "40"), ("Source", "A survey"));
        string[] people = [$"linkage/{run.Id}/histories.csv", $"linkage/{run.Id}/table.csv"];
        string[] tables =
        [
            $"linkage/{run.Id}", $"analyses/{analysis.Id}", $"analyses/{analysis.Id}/models.csv", $"reports/exports/{analysis.Id}.zip",
            $"analyses/compare?analysis={typed.Path[^36..]}&analysis={analysis.Id}",
            $"reports/{report.Id}/team.pdf", $"reports/{report.Id}/team.docx", $"reports/{report.Id}/team.html",
        ];
        async Task ExpectAsync(HttpStatusCode status, Visitor visitor, params string[] pages)
        {
            foreach (var page in pages)
            {
                Assert.Equal((page, status), (page, (await visitor.GetAsync(study.PathTo(page))).Status));
            }
        }

        // A list that is only replaced takes nothing away.
        await full.Doubtful.SubmitAsync(1, DoubtfulStudy.Police[1..]);
        await ExpectAsync(HttpStatusCode.OK, analyst, [.. people, .. tables]);

        await (withdraws ? WithdrawAsync(full) : EraseAsync(full, "c-only"));

        await ExpectAsync(HttpStatusCode.Gone, analyst, [.. people, .. tables]);
        await ExpectAsync(HttpStatusCode.Gone, full.Coordinator, people);
        await ExpectAsync(HttpStatusCode.OK, full.Coordinator, tables);
        await ExpectAsync(HttpStatusCode.OK, analyst, "analyses", $"analyses/{typed.Path[^36..]}", $"reports/{report.Id}/report.pdf");
        Assert.Equal(0, await portal.QueryAsync(db =>
            db.StoredPeople.CountAsync(row => db.LinkageRuns.Any(made => made.Id == row.RunId && made.StudyId == study.Id))));
        Assert.DoesNotMatch(@"\d", (await analyst.GetAsync(study.PathTo("linkage"))).Text);
        Assert.Contains("until they are linked again", (await full.Coordinator.GetAsync(study.PathTo("closing"))).Text);
        Assert.Contains("until they are linked again", (await analyst.PostAsync(study.PathTo("analyses"))).Errors);
        await ExpectAsync(HttpStatusCode.OK, analyst, "analyses/one-list", "analyses/characteristics", "analyses/pool");
        await ExpectAsync(HttpStatusCode.OK, full.Coordinator, "", "linkage", "values", "population", "reports/draft/preview");

        var next = await full.Doubtful.LinkAsync();
        await ExpectAsync(HttpStatusCode.OK, analyst, $"linkage/{next.Id}", $"linkage/{next.Id}/histories.csv");
        await ExpectAsync(HttpStatusCode.Gone, analyst, people);
        Assert.DoesNotContain($"{run.Id}", (await analyst.GetAsync(study.PathTo("linkage"))).Body);
    }

    [Fact]
    public async Task An_erasure_reaches_unsaved_text_but_never_another_agencys()
    {
        var full = await FullStudy.OnAsync(await portals.OnAsync(Database.Sqlite));
        var study = full.Study;
        var police = study.Agencies[1];
        var policeRegister = study.PathTo($"submissions/{police.Agency.Id}/register");
        (Account Author, string Page, string Text, bool Stays)[] forms =
        [
            (study.Agencies[0].Contact, study.PathTo("checks/requests"), "Oscar Lint", false),
            (study.Coordinator, $"{full.Home}/register", "Oscar Lint", false),
            (study.Coordinator, study.PathTo("review"), "Ask about LÍNDT.", false),
            (study.Coordinator, study.PathTo("review"), "c-oskar", false),
            (study.Coordinator, study.PathTo("review"), "Born 28/9/1975", false),
            (study.Coordinator, study.PathTo("reports/draft"), "We found 2 more in Lindtal than in 1975.", true),
            (study.Coordinator, policeRegister, "Oskar Lindt", true),
            (police.Contact, policeRegister, "Oskar Lindt", true),
        ];
        var ids = new List<Guid>();
        foreach (var (author, page, text, _) in forms)
        {
            var stamp = new FormStamp(author.Id, page, "Form", study.Id, [new("Note", "Note", IsTyped: true)]);
            var unsaved = new UnsavedText(Guid.NewGuid(), stamp, new Dictionary<string, string[]> { ["Note"] = [text] }, HadFile: false);
            Assert.True(await full.Portal.RunAsync(null, (UnsavedTexts texts) => texts.TryKeepAsync(unsaved)));
            ids.Add(unsaved.Id);
        }

        await EraseAsync(full, "c-oskar");

        var left = await full.Portal.QueryAsync(db => db.UnsavedForms.Select(form => form.Id).ToListAsync());
        Assert.Equal(forms.Select(form => form.Stays), ids.Select(left.Contains));
    }

    private static async Task EraseAsync(FullStudy full, string reference)
    {
        var found = await full.Clinic.PostAsync($"{full.Home}/erase", ("Reference", reference));
        Assert.Contains("The person is erased", (await found.SubmitAsync("Erase for good")).Text);
    }

    private static async Task WithdrawAsync(FullStudy full) =>
        await (await (await full.Clinic.GetAsync(full.Home)).FollowAsync("Withdraw")).SubmitAsync("Withdraw and erase");
}
