using System.Net;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Team;

public sealed class TeamTests(Portals portals)
{
    [Theory]
    [InlineData("police", "Another agency has the short name")]
    [InlineData("A*B", "must be a letter")]
    [InlineData("Sex", "must be a letter")]
    public async Task A_short_name_must_be_new_and_fit_for_a_formula(string code, string message)
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(agencies: "Police");
        var form = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("team/agencies/new"));

        Assert.Contains(message, (await form.SubmitAsync("Add the agency", ("Name", "Another"), ("Code", code))).Errors);
    }

    [Theory, BothDatabases]
    public async Task Removing_a_member_or_their_agency_takes_effect_on_their_next_request(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddStudyAsync(agencies: ["A", "B"]);
        var coordinator = await portal.SignInAsync(study.Coordinator);
        var first = await portal.SignInAsync(study.Agencies[0].Contact);
        var second = await portal.SignInAsync(study.Agencies[1].Contact);

        await coordinator.PostAsync(study.PathTo($"team/members/{study.Agencies[0].Contact.Id}/remove"));
        Assert.Equal(HttpStatusCode.NotFound, (await first.GetAsync(study.PathTo())).Status);
        Assert.Equal(HttpStatusCode.OK, (await second.GetAsync(study.PathTo())).Status);

        await coordinator.PostAsync(study.PathTo($"team/agencies/{study.Agencies[1].Agency.Id}/remove"));
        Assert.Equal(HttpStatusCode.NotFound, (await second.GetAsync(study.PathTo())).Status);
        var leaving = await coordinator.PostAsync(study.PathTo($"team/members/{study.Coordinator.Id}/remove"));
        Assert.Contains("cannot remove yourself", leaving.Errors);
    }

    [Theory, BothDatabases]
    public async Task The_agency_of_another_study_cannot_be_changed_or_given_a_contact(Database database)
    {
        var portal = await portals.OnAsync(database);
        var own = await portal.AddStudyAsync();
        var foreign = (await portal.AddStudyAsync(agencies: "A")).Agencies[0].Agency.Id;
        var coordinator = await portal.SignInAsync(own.Coordinator);

        var invited = await coordinator.PostAsync(own.PathTo("team/invite"), ("Email", "a@example.org"), ("Role", $"{foreign}"));

        Assert.Contains("Choose a role", invited.Errors);
        var renaming = await coordinator.PostAsync(own.PathTo($"team/agencies/{foreign}"), ("Name", "Mine"));
        Assert.Equal(HttpStatusCode.NotFound, renaming.Status);
    }
}
