using Crc.Data.Studies;

namespace Crc.Data.Tests.Studies;

public sealed class ShortNamesTests
{
    [Theory]
    [InlineData("Police", "Police")]
    [InlineData("needle exchange", "NeedleExchange")]
    [InlineData("Drug Treatment Service (north)", "DTSN")]
    [InlineData("Hôpital Purpan", "HôpitalPurpan")]
    [InlineData("Police", "Police3", "police", "Police2")]
    [InlineData("Age", "List")]
    [InlineData("112", "List")]
    [InlineData("***", "List2", "List")]
    [InlineData("Suchtberatungsstelle", "List")]
    [InlineData("Sixteen letters ab", "SLA", "SixteenLettersAb")]
    public void A_short_name_is_made_from_the_name_and_is_new(string name, string expected, params string[] taken) =>
        Assert.Equal(expected, ShortNames.Create(name, taken));
}
