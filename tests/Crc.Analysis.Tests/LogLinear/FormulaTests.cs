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

    [Fact]
    public void A_faulty_formula_is_refused_with_its_cause()
    {
        static FormulaProblem ProblemOf(string typed) =>
            Assert.IsType<ModelRefusal.UnreadableFormula>(FormulaParser.Parse(typed, Table).Refusal).Problem;

        Assert.Equal("S9", Assert.IsType<FormulaProblem.UnknownName>(ProblemOf("A*S9")).Name);
        Assert.IsType<FormulaProblem.MissingName>(ProblemOf(""));
        Assert.IsType<FormulaProblem.MissingName>(ProblemOf("A +"));
        Assert.IsType<FormulaProblem.UnclosedBracket>(ProblemOf("(A + B"));
        Assert.Equal(new FormulaProblem.UnexpectedText(") + B"), ProblemOf("A) + B"));
        Assert.IsType<FormulaProblem.MissingExponent>(ProblemOf("A^x"));
        Assert.IsType<FormulaProblem.TieTooShort>(ProblemOf("same(A)"));
        Assert.IsType<FormulaProblem.TermTiedTwice>(ProblemOf("same(A, B) + same(B, Self help)"));
        Assert.IsType<FormulaProblem.TieMixesVariables>(ProblemOf("same(A:sex, B)"));
        Assert.IsType<FormulaProblem.TooManyBrackets>(ProblemOf("((((((((((((A))))))))))))"));
    }
}
