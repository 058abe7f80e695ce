using System.Text;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Inclusion;
using Crc.Data.Encryption;
using Crc.Data.Import.Lists;
using Crc.Data.Import.Values;
using Crc.Data.Storage;
using Crc.Data.Submissions;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class StoredListFormatTests
{
    private const string OldSummary = """
        {
          "records": 9, "excluded": {}, "unchecked": {}, "people": 9, "repeats": 0, "filled": {}, "filledCategories": {},
          "sexes": [{ "level": "Female", "people": 8 }, { "level": "Not known", "people": 1 }],
          "ages": [{ "level": "Under 15", "people": 2 }, { "level": "15 to 24", "people": 3 }, { "level": "65 and over", "people": 4 }],
          "areas": [{ "level": "Male", "people": 7 }, { "level": "Other areas", "people": 2 }],
          "warnings": ["Everyone on the list is from one area."]
        }
        """;

    private readonly StudyCipher cipher = new(new byte[StudyCipher.KeySize]);

    [Fact]
    public void The_labels_in_a_summary_of_format_1_become_groups_and_its_warnings_stay_as_they_are()
    {
        var summary = Format1Summary.Upgrade(StoredJson.Read<ListSummary>(OldSummary));

        Assert.Equal([new GroupCount(new SummaryGroup.OneSex(Sex.Female), 8), new(new SummaryGroup.NotKnown(), 1)], summary.BySex);
        Assert.Equal<SummaryGroup>(
            [new SummaryGroup.AgeRange(0, 14), new SummaryGroup.AgeRange(15, 24), new SummaryGroup.AgeRange(65, null)],
            summary.ByAge.Select(count => count.Group));
        Assert.Equal([new GroupCount(new SummaryGroup.Area("Male"), 7), new(new SummaryGroup.OtherAreas(), 2)], summary.ByArea);
        Assert.Equal(new ListWarning.Verbatim("Everyone on the list is from one area."), Assert.Single(summary.BiasWarnings));
        Assert.Equal(summary.ByAge, Format1Summary.Upgrade(StoredJson.Read<ListSummary>(StoredJson.Write(summary))).ByAge);
    }

    [Fact]
    public void A_problem_of_format_1_opens_as_its_sentence()
    {
        var stored = cipher.Seal("""{"records":[],"problems":[{"row":3,"field":"Age","message":"Not an age."}]}"""u8, Guid.Empty);

        var problem = Assert.Single(cipher.OpenJson<StoredRows>(stored, Guid.Empty).Problems);
        Assert.Equal(new RowProblem(3, Field.Age, new CellProblem.Verbatim("Not an age.")), problem);
    }

    [Fact]
    public void Problems_are_sealed_in_the_form_that_any_message_is_stored_in()
    {
        CellProblem[] problems =
            [new CellProblem.Blank(), new CellProblem.NotALevel("Housing", ["stable", "homeless"]), new CellProblem.NoSuchDate()];

        Assert.Equal(StoredJson.Write(problems), Encoding.UTF8.GetString(SealedJson.Encode(problems)));
        var opened = cipher.OpenJson<CellProblem[]>(cipher.SealJson(problems, Guid.Empty), Guid.Empty);
        Assert.Equal(problems.Length, opened.Length);
        Assert.All(problems, (problem, index) => AssertSays(problem, opened[index]));
    }
}
