using Crc.Analysis.Identifiers;
using Crc.Data.Submissions;
using Crc.Portal.Reports.Writing;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Reports;

public sealed class ListProfilesTests(Portals portals)
{
    [Fact]
    public async Task An_area_has_one_column_however_the_agencies_write_it()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(new([Field.SharedNumber], [Field.SharedNumber], NameForm.Initials), agencies: ["A", "B"]);
        await portal.SubmitAsync(study, 0, WriteList("Rímac", "Ate"));
        await portal.SubmitAsync(study, 1, WriteList("RIMAC", "ATE"));
        var lists = await portal.RunAsync(null, (StudyLists stored) => stored.CurrentAsync(study.Id));

        var table = Assert.Single(ListProfiles.Tabulate(lists, protection: null));

        Assert.Equal(["List", "Ate", "Rímac"], table.Columns.Select(column => column.Header));
    }

    private static string WriteList(params string[] areas) =>
        string.Join('\n', Enumerable.Range(0, 10).Select(row => $"{500_000 + row},{areas[row % 2]}").Prepend("member number,area"));
}
