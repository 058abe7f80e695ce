using Crc.Analysis.Identifiers;

namespace Crc.Analysis.Tests.Identifiers;

public sealed class SoundexTests
{
    // The customary examples, one for each rule of the code.
    [Theory]
    [InlineData("Robert", "R163")]
    [InlineData("Rupert", "R163")]
    [InlineData("Lee", "L000")]
    [InlineData("Gutierrez", "G362")]
    [InlineData("Pfister", "P236")]
    [InlineData("Tymczak", "T522")]
    [InlineData("Ashcraft", "A261")]
    [InlineData("d'Àngelo", "D524")]
    [InlineData("r163", "R163")]
    [InlineData("12 ?", "")]
    [InlineData(null, "")]
    public void A_name_has_its_code(string? name, string code) => Assert.Equal(code, Soundex.Encode(name));
}
