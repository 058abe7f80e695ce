using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Tests.Identifiers;

public sealed class MatchTextTests
{
    [Theory]
    [InlineData(" d'Àngelo ", "DANGELO")]
    [InlineData("Strauß-Løkke", "STRAUSSLOKKE")]
    [InlineData("Иванов", "IVANOV")]
    [InlineData("l8 7ss", "L87SS")]
    [InlineData("--", "")]
    [InlineData(null, "")]
    public void Case_accents_punctuation_and_spaces_go(string? text, string expected) => Assert.Equal(expected, MatchText.Normalise(text));
}
