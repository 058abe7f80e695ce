using Crc.Analysis.Identifiers;
using static Crc.Analysis.Tests.Linkage.Linking;

namespace Crc.Analysis.Tests.Identifiers;

public sealed class NameReductionTests
{
    [Theory]
    [InlineData("Mrs Olive", "O")]
    [InlineData("MR. IVAN", "I")]
    [InlineData("Prof. Dr. Ute", "U")]
    [InlineData("Dr.Anil", "A")]
    [InlineData("Sig.ra Elena", "E")]
    [InlineData("Señora Inés", "I")]
    [InlineData("นางสาวสมใจ", "ส")]
    [InlineData("Drew", "D")]
    [InlineData("Tuan Anh", "T")]
    [InlineData("MR", "M")]
    [InlineData("Mrs", null)]
    [InlineData("UNK", null)]
    [InlineData("Unknown male 2", null)]
    public void The_initial_is_that_of_the_name_itself(string forename, string? initial) =>
        Assert.Equal(initial, NameReduction.ReduceForename(forename, NameForm.Initials));

    [Theory]
    [InlineData("Lee Jr.", "L000")]
    [InlineData("Lee, III", "L000")]
    [InlineData("Senior", "S560")]
    public void A_suffix_is_no_part_of_the_sound_of_a_surname(string surname, string code) =>
        Assert.Equal(code, NameReduction.ReduceSurname(surname, NameForm.Soundex));

    [Theory]
    [InlineData("小明,李", "Full")]
    [InlineData("민준,김", "Full")]
    [InlineData("小,李", "Initials")]
    [InlineData("Ж,Ш", "Initials")]
    [InlineData("Mary,K", "Initials")]
    public void One_character_is_a_whole_surname_only_where_it_is_a_syllable(string name, string form) =>
        Assert.Equal(Enum.Parse<NameForm>(form), SchemeOfFiles.Infer([[Record(name)]]).Names);
}
