using Crc.Data.Import;

namespace Crc.Data.Tests.Import;

public sealed class SafeCsvTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("+39", "'+39")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("-3.2", "-3.2")]
    [InlineData("-1E-05", "-1E-05")]
    [InlineData("Roy, Ana", "\"Roy, Ana\"")]
    public void A_formula_becomes_text_and_a_number_stays_a_number(string cell, string written)
    {
        using var output = new StringWriter();
        SafeCsv.Write(output, [[cell, null]]);

        Assert.Equal(written + ",\n", output.ToString());
    }
}
