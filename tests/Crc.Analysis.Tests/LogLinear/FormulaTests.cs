using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Tests.LogLinear;

public sealed class FormulaTests
{
    private static readonly CaptureTable Table = new(["A", "B", "Self help", "A+E"], ["sex"], [new(["M"], new long[16])]);

    [Theory]
    [InlineData("A", "A + B + Self help + `A+E`")]
    [InlineData("b : a", "Self help + `A+E` + A*B")]
    [InlineData("A:B:Self help", "A + B + Self help + `A+E` + A:B:Self help")]
    [InlineData("A * B * Self help", "`A+E` + A*B*Self help")]
    [InlineData("(A + B)*sex", "Self help + `A+E` + A*sex + B*sex")]
    [InlineData("A:sex", "A + B + Self help + `A+E` + A:sex")]
    [InlineData("(A + B + `A+E`)^2", "Self help + A*B + A*`A+E` + B*`A+E`")]
    [InlineData("same(A, B) + A*Self help", "same(A, B) + Self help + `A+E` + A:Self help")]
    public void A_formula_is_written_so_that_it_reads_back(string typed, string written)
    {
        var writer = new FormulaWriter(Table);

        Assert.Equal(written, writer.Write(FormulaParser.Parse(typed, Table).Value));
        Assert.Equal(written, writer.Write(FormulaParser.Parse(written, Table).Value));
    }

    [Theory]
    [InlineData("A*S9", "no list or stratum variable named S9")]
    [InlineData("", "a name is missing")]
    [InlineData("A +", "a name is missing")]
    [InlineData("(A + B", "a bracket is not closed")]
    [InlineData("A) + B", "') + B' does not follow")]
    [InlineData("A^x", "^ needs a number")]
    [InlineData("same(A)", "two or more terms")]
    [InlineData("same(A, B) + same(B, Self help)", "tied twice")]
    [InlineData("same(A:sex, B)", "the same stratum variables")]
    [InlineData("((((((((((((A))))))))))))", "too many brackets")]
    public void A_faulty_formula_is_refused_with_its_cause(string typed, string cause) =>
        Assert.Contains(cause, FormulaParser.Parse(typed, Table).Refusal?.Untyped);
}
