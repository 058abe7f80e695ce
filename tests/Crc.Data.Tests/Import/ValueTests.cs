using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class ValueTests
{
    [Theory]
    [InlineData("sex", "m|F.|Male|FEMALE|X|U|unknown|", "M|F|M|F||||", null)]
    [InlineData("sex", "M|M", "M|M", null)]
    [InlineData("sex", "H|M|H", "M|F|M", nameof(SexCoding.HombreMujer))]
    [InlineData("sexe", "H|F|Homme|femme", "M|F|M|F", null)]
    [InlineData("sexo", "V|M", "M|F", nameof(SexCoding.VaronMujer))]
    [InlineData("sexo", "M|F|Masculino|Mulher", "M|F|M|F", null)]
    [InlineData("geslacht", "M|V", "M|F", nameof(SexCoding.ManVrouw))]
    [InlineData("Geschlecht", "m|w|d|männlich", "M|F||M", null)]
    [InlineData("sex", "男|女|男", "M|F|M", null)]
    [InlineData("sex", "м|Ж|муж.", "M|F|M", null)]
    [InlineData("sex", "ذكر|أنثى", "M|F", null)]
    [InlineData("sesso", "U|D", "M|F", null)]
    [InlineData("sex", "1|2|9|2.0|0", "M|F||F|", nameof(SexCoding.Iso5218))]
    public void Sex_is_read_by_the_columns_own_vocabulary(string heading, string cells, string expected, string? coding)
    {
        var list = List(WithColumn(heading, cells));

        Assert.Equal(expected, list.Values(Field.Sex));
        Assert.Empty(list.Problems);
        Assert.Equal(coding is null ? [] : [new ReadingNote.SexCodingAssumed(heading, Enum.Parse<SexCoding>(coding))], list.Notes);
    }

    [Theory]
    [InlineData("sex", "0|1|0", "0 1")]
    [InlineData("sex", "1|1", "1")]
    [InlineData("sex", "0|0|1|2", "0 1 2")]
    [InlineData("sex", "H|M|F", "H M")]
    [InlineData("sexo", "M|M", "M")]
    [InlineData("sex", "M|K|K|M|K", "K")]
    [InlineData("sex", "TRUE|FALSE", "FALSE TRUE")]
    public void Codes_for_sex_that_could_go_either_way_are_asked(string heading, string cells, string codes) =>
        Assert.Equal(codes, string.Join(' ', Read<SexCodesQuestion>(WithColumn(heading, cells)).Codes));

    [Fact]
    public void Answers_about_sex_overrule_the_usual_meaning_and_must_be_whole()
    {
        var half = new ListChoices { SexCodes = { ["1"] = Sex.Female } };
        Assert.Equal(["2"], Read<SexCodesQuestion>(WithColumn("sex", "1|2"), half).Codes);

        half.SexCodes["2"] = Sex.Male;
        var list = List(WithColumn("sex", "1|2"), half);
        Assert.Equal("F|M", list.Values(Field.Sex));
        Assert.Empty(list.Notes);
    }

    [Theory]
    [InlineData("M|F|F|M|N", "M|F|F|M|")]
    [InlineData("M|F|F|M|1", "M|F|F|M|")]
    [InlineData("M|F|F|M|2", "M|F|F|M|")]
    public void A_stray_value_for_sex_is_a_problem(string cells, string expected)
    {
        var list = List(WithColumn("sex", cells));
        Assert.Equal((expected, 6), (list.Values(Field.Sex), Assert.Single(list.Problems).Row));
    }

    [Theory]
    [InlineData("Na|Null|Nan|Nil|None|Roy|unknown|N/A|-|?", "Na|Null|Nan|Nil|None|Roy||||")]
    [InlineData("NA|NULL|ROY", "NA|NULL|ROY")]
    public void Na_and_Null_are_names(string cells, string expected) =>
        Assert.Equal(expected, List(WithColumn("forename", cells)).Values(Field.Forename));

    [Theory]
    [InlineData("02134|L4 0TH|n/a|1000.0", "02134|L4 0TH||1000")]
    [InlineData("2134|40210|144", "02134|40210|00144")]
    [InlineData("2134|4021|3000|1440|40210", "2134|4021|3000|1440|40210")]
    public void Postcodes_keep_their_zeros_or_get_them_back(string cells, string expected) =>
        Assert.Equal(expected, List(WithColumn("postcode", cells)).Values(Field.Postcode));

    [Fact]
    public void An_age_may_have_its_unit() =>
        Assert.Equal("34|34|34|1|0", List(WithColumn("age", "34 y/o|34岁|۳۴ سال|18 months|6 weeks")).Values(Field.Age));

    [Fact]
    public void Filler_in_a_shared_number_is_missing() =>
        Assert.Equal(
            "943 476 5919|||", List(WithColumn("NHS number", "943 476 5919|000 000 0000|9999999999|9.43E+09")).Values(Field.SharedNumber));
}
