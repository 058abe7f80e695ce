using System.Net;
using Crc.Data.Linkage;
using Crc.Data.Studies;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;
using Microsoft.EntityFrameworkCore;

namespace Crc.Portal.Tests.Review;

public sealed class ReviewTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_pair_shows_its_differences_and_weights_and_the_look_is_audited_without_naming_it(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);

        var pair = await PairOfAsync("Lindt", doubtful, reviewer);

        Assert.Equal(["3", "8"], pair.Document.QuerySelectorAll("mark").Select(mark => mark.TextContent).Order());
        Assert.Matches(@"Surname Lindt Lindt Same \+\d", pair.Text);
        Assert.Contains("One slip apart", pair.Text);
        var looks = await doubtful.Portal.QueryAsync(db =>
            db.AuditEvents.Where(row => row.StudyId == doubtful.Study.Id && row.Action == "review.viewed").ToListAsync());
        Assert.All(doubtful.Study.Agencies, member => Assert.Equal(
            [$"Looked at identifiers from “{member.Agency.Name}” in review."],
            looks.Where(look => look.AgencyId == member.Agency.Id).Select(look => look.Detail.InWords()).Distinct()));
    }

    [Theory, BothDatabases]
    public async Task Each_decision_narrows_the_range_and_undo_widens_it_again(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        var queue = await reviewer.GetAsync(doubtful.Study.PathTo("review"));

        var second = await (await queue.FollowAsync("Review the next pair")).SubmitAsync("Same person");
        var undone = await second.SubmitAsync("Undo my last answer");
        var finished = await (await undone.SubmitAsync("Different people")).SubmitAsync("Different people");

        // Petersen's 10 × 9 over an overlap of 8, 7 or 6.
        Assert.Contains("within 11 to 15 people", queue.Text);
        Assert.Contains("within 11 to 13 people", second.Text);
        Assert.Contains("pair 1 of 2, with 2 undecided", undone.Text);
        Assert.Contains("within 15 to 15 people. More review will hardly change the result", finished.Text);
        Assert.Contains("No pair is waiting", finished.Text);
    }

    [Theory, BothDatabases]
    public async Task Unsure_sets_a_pair_aside_without_putting_the_linkage_out_of_date(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);

        await (await PairOfAsync("Lindt", doubtful, reviewer)).SubmitAsync("Unsure");
        var linkage = await reviewer.GetAsync(doubtful.Study.PathTo("linkage"));
        await doubtful.LinkAsync();
        var queue = await reviewer.GetAsync(doubtful.Study.PathTo("review"));

        Assert.DoesNotContain("out of date", linkage.Text);
        Assert.Contains("1 pair could go either way", queue.Text);
        Assert.Contains("within 11 to 15 people", queue.Text);
        Assert.Contains("Marked as unsure", queue.Text);
    }

    [Theory, BothDatabases]
    public async Task A_decision_survives_new_runs_new_references_and_a_mended_record_but_does_not_pass_to_a_stranger(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        await (await PairOfAsync("Lindt", doubtful, reviewer)).SubmitAsync("Same person");
        Assert.Contains("out of date. Reviewers have made", (await reviewer.GetAsync(doubtful.Study.PathTo("linkage"))).Text);
        Assert.Equal(DoubtfulStudy.People - 1, await doubtful.CountPeopleAsync());

        await doubtful.SubmitAsync(1, DoubtfulStudy.Police.Reverse().Select(row => $"new-{row}"));
        Assert.Equal(DoubtfulStudy.People - 1, await doubtful.CountPeopleAsync());

        await doubtful.SubmitAsync(1, ["p-oskar,Oskar,Lindt,1957-09-23,M", .. DoubtfulStudy.Police[1..]]);
        Assert.Equal(DoubtfulStudy.People - 1, await doubtful.CountPeopleAsync());

        await doubtful.SubmitAsync(1, ["p-oskar,Piet,Sorensen,1990-03-29,M", .. DoubtfulStudy.Police[1..]]);
        var run = await doubtful.LinkAsync();
        Assert.Equal((DoubtfulStudy.People, 1), (run.Summary.People, run.Sources.IdleDecisions));
    }

    [Theory, BothDatabases]
    public async Task Of_two_reviewers_who_answer_at_once_one_is_stored_and_the_other_told(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        var colleague = await doubtful.Portal.SignInAsync(
            await doubtful.Portal.AddMemberAsync(doubtful.Study.Study, StudyRole.Coordinator));
        var mine = await PairOfAsync("Lindt", doubtful, reviewer);
        var theirs = await PairOfAsync("Lindt", doubtful, colleague);

        var answers = await Task.WhenAll(mine.SubmitAsync("Same person"), theirs.SubmitAsync("Different people"));

        var stored = await doubtful.Portal.QueryAsync(db => db.Decisions.SingleAsync(row => row.StudyId == doubtful.Study.Id));
        var loser = stored.DecidedById == doubtful.Study.Coordinator.Id ? 1 : 0;
        Assert.Contains("has already decided this pair", answers[loser].Errors);
        Assert.Empty(answers[1 - loser].Errors);
    }

    [Theory, BothDatabases]
    public async Task A_page_from_an_earlier_run_or_an_unknown_verdict_decides_nothing(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        var pair = await PairOfAsync("Lindt", doubtful, reviewer);

        var unknown = await pair.SubmitAsync("Same person", ("verdict", "Undone"));
        await doubtful.LinkAsync();
        var late = await pair.SubmitAsync("Same person");
        await doubtful.SubmitAsync(1, DoubtfulStudy.Police[1..]);
        var stale = await reviewer.GetAsync(doubtful.Study.PathTo("review"));

        Assert.Contains("one of the three answers", unknown.Errors);
        Assert.Contains("linked again after that page was opened", late.Errors);
        Assert.Contains("Link them first", stale.Errors);
        Assert.False(await doubtful.Portal.QueryAsync(db => db.Decisions.AnyAsync(row => row.StudyId == doubtful.Study.Id)));
    }

    [Theory, BothDatabases]
    public async Task A_person_is_split_by_hand_and_is_whole_again_when_that_is_undone(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        var twins = await FindAsync("twin2", doubtful, reviewer);

        Assert.Contains("leave at least one unticked", (await twins.SubmitAsync("Split", ("others", "0"), ("others", "1"))).Errors);
        await twins.SubmitAsync("Split", ("others", "1"));
        await doubtful.SubmitAsync(0, DoubtfulStudy.Clinic.Reverse().Concat(DoubtfulStudy.Clinic).Select(row => $"new-{row}"));
        var histories = await doubtful.Portal.RunAsync(
            null, async (LinkageRuns runs) => await runs.HistoriesAsync((await doubtful.LinkAsync()).Id));
        Assert.Equal(DoubtfulStudy.People + 1, histories.People.Count);
        Assert.All(histories.People, person => Assert.Contains(person.Contacts.Count(contact => contact.Agency == 0), new[] { 0, 2 }));

        await (await reviewer.GetAsync(doubtful.Study.PathTo("review/decisions"))).SubmitAsync("Undo");
        Assert.Equal(DoubtfulStudy.People, await doubtful.CountPeopleAsync());
    }

    [Theory, BothDatabases]
    public async Task Two_people_are_joined_by_hand_unless_that_contradicts_earlier_decisions(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        async Task<Page> JoinAsync(string clinicReference, string policeReference)
        {
            var search = await (await FindAsync(clinicReference, doubtful, reviewer)).FollowAsync("Join with another person");
            var sideBySide = await search.SubmitAsync(
                "Find", ("AgencyId", $"{doubtful.Study.Agencies[1].Agency.Id}"), ("Reference", policeReference));
            return await sideBySide.SubmitAsync("Join them");
        }

        await (await PairOfAsync("Lindt", doubtful, reviewer)).SubmitAsync("Different people");

        Assert.Empty((await JoinAsync("c-oskar", "p-only")).Errors);
        Assert.Empty((await JoinAsync("c-only", "p-oskar")).Errors);
        Assert.Contains("contradicts earlier decisions", (await JoinAsync("c-only", "p-only")).Errors);
        Assert.Contains("no record with this reference", (await FindAsync("nobody", doubtful, reviewer)).Errors);
        Assert.Equal(DoubtfulStudy.People - 2, await doubtful.CountPeopleAsync());
    }

    [Theory, BothDatabases]
    public async Task Only_the_studys_coordinators_reach_the_review(Database database)
    {
        var (doubtful, reviewer) = await OpenAsync(database);
        var (portal, study) = doubtful;
        var other = await DoubtfulStudy.OnAsync(portal);
        string[] paths = [(await PairOfAsync("Lindt", doubtful, reviewer)).Path, (await FindAsync("twin1", doubtful, reviewer)).Path];
        var analyst = await portal.AddMemberAsync(study.Study, StudyRole.Analyst);

        foreach (var account in new[] { study.Agencies[0].Contact, analyst, other.Study.Coordinator })
        {
            var visitor = await portal.SignInAsync(account);
            var underOwnStudy = paths.Select(path => path.Replace($"{study.Id}", $"{other.Study.Id}"));
            foreach (var path in paths.Concat(underOwnStudy).Append(study.PathTo("review")).Append(study.PathTo("review/decisions")))
            {
                Assert.Contains((await visitor.GetAsync(path)).Status, new[] { HttpStatusCode.NotFound, HttpStatusCode.Forbidden });
                await visitor.PostAsync(path, ("verdict", "Same"), ("others", "1"));
            }
        }

        Assert.False(await portal.QueryAsync(db => db.Decisions.AnyAsync(row => row.StudyId == study.Id || row.StudyId == other.Study.Id)));
    }

    private static async Task<Page> PairOfAsync(string surname, DoubtfulStudy doubtful, Visitor reviewer)
    {
        var first = await (await reviewer.GetAsync(doubtful.Study.PathTo("review"))).FollowAsync("Review the next pair");
        return first.Text.Contains(surname) ? first : await first.FollowAsync("Next pair");
    }

    private static async Task<Page> FindAsync(string clinicReference, DoubtfulStudy doubtful, Visitor reviewer)
    {
        var search = await (await reviewer.GetAsync(doubtful.Study.PathTo("review"))).FollowAsync("Split or join people");
        return await search.SubmitAsync("Find", ("Reference", clinicReference));
    }

    private async Task<(DoubtfulStudy, Visitor)> OpenAsync(Database database)
    {
        var doubtful = await DoubtfulStudy.OnAsync(await portals.OnAsync(database));
        return (doubtful, await doubtful.Portal.SignInAsync(doubtful.Study.Coordinator));
    }
}
