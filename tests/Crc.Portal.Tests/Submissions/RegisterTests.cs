using Crc.Analysis.Identifiers;
using Crc.Portal.Tests.Http;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Submissions;

public sealed class RegisterTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task Typed_records_are_reduced_at_once_and_reach_the_study_when_submitted(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database), IdentifierPreset.Soundex.Scheme);
        var empty = await (await visit.Contact.GetAsync(visit.Home)).FollowAsync("Type records in");
        await TypeAsync(empty, "Robert", "Rupert", "1980-05-02", "M");
        var register = await TypeAsync(empty, "Robert", "Rupert", "1980-05-02", "M");
        Assert.Contains("1 record typed so far", register.Text);
        Assert.DoesNotContain("Rupert", register.Body);

        register = await TypeAsync(await TypeAsync(register, "Ana", "Tymczak", "1975-03-04", "F"), "Wrong", "Person", "1990-01-02", "F");
        register = await register.SubmitAsync("Remove");
        Assert.Empty(await visit.StoredAsync());
        await (await register.SubmitAsync("Check and submit")).SubmitAsync("Submit the list");

        Assert.Equal(
            [("R", "R163", new DateOnly(1980, 5, 2), Sex.Male), ("A", "T522", new DateOnly(1975, 3, 4), Sex.Female)],
            (await visit.StoredAsync()).Select(record => (record.Forename, record.Surname, record.DateOfBirth!.Value, record.Sex!.Value)));
    }

    [Fact]
    public async Task A_mistake_is_named_and_what_was_typed_is_kept()
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(Database.Sqlite), IdentifierPreset.Initials.Scheme);
        var register = await visit.Contact.GetAsync(visit.Home + "/register");

        var future = await TypeAsync(register, "Ana", "Costa", "2980-05-02", "F");
        Assert.Contains("This date is in the future", future.Errors);
        Assert.Equal("Costa", future.Document.QuerySelector("[name='Form.Values[2]']")!.GetAttribute("value"));
        Assert.Contains("year first", (await TypeAsync(register, "Ana", "Costa", "05/02/1980", "F")).Errors);
        Assert.Contains("Enter the forename initial.", (await register.SubmitAsync("Add", ("Form.AllowsBlanks", "true"))).Errors);

        var blank = await TypeAsync(register, "Ana", "Costa", "", "F");
        Assert.Contains("Enter the date of birth.", blank.Errors);
        Assert.Contains("1 record typed so far", (await blank.SubmitAsync("Add", ("Form.AllowsBlanks", "true"))).Text);
    }

    private static Task<Page> TypeAsync(Page register, string forename, string surname, string born, string sex) => register.SubmitAsync(
        "Add the record", ("Form.Values[1]", forename), ("Form.Values[2]", surname), ("Form.Values[3]", born), ("Form.Values[5]", sex));
}
