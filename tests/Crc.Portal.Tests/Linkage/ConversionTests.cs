using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Linkage.Harmonising;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Linkage;

public sealed class ConversionTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_conversion_is_shown_and_stays_off_until_the_coordinator_turns_it_on_again(Database database)
    {
        var portal = await portals.OnAsync(database);
        var study = await portal.AddFaultyStudyAsync(IdentifierPreset.Names.Scheme);
        var desk = new AnalysisDesk(portal, study, await portal.SignInAsync(study.Coordinator));
        var converted = await portal.LinkAsync(study, LinkageMethod.Exact);
        var page = await desk.GetAsync("linkage");
        Assert.Contains("List B has dates of birth 1 day earlier than the same people's", page.Text);

        page = await (await page.SubmitAsync("Link again without this conversion")).AwaitJobAsync();
        var asWritten = await portal.LinkAsync(study, LinkageMethod.Exact);

        Assert.Contains("The difference was not converted", page.Text);
        Assert.Equal(ConversionScope.TurnedOff, Assert.Single(asWritten.Summary.Conversions).Scope);
        Assert.InRange(asWritten.Summary.People - converted.Summary.People, 100, 200);

        page = await (await page.SubmitAsync("Link again with this conversion")).AwaitJobAsync();

        Assert.Contains($"to {converted.Summary.People} people", page.Text);
        Assert.Equal(2, (await desk.AuditAsync("linkage.conversion-switched")).Count);
    }

    [Fact]
    public async Task A_reviewer_is_told_why_the_records_of_a_pair_look_different()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var lists = TestLinkage.SimulateFaultyLists(IdentifierPreset.Names.Scheme);
        var study = await portal.AddStudyOfAsync(IdentifierPreset.Names.Scheme, lists[..2]);
        await portal.LinkAsync(study, LinkageMethod.Exact);

        var queue = await (await portal.SignInAsync(study.Coordinator)).GetAsync(study.PathTo("review"));

        Assert.Contains("List B has dates of birth 1 day earlier", (await queue.FollowAsync("Review the next pair")).Text);
    }
}
