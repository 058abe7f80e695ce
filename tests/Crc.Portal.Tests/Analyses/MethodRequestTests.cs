using Crc.Analysis.Fitting;
using Crc.Analysis.Selection;
using Crc.Data.Analyses;

namespace Crc.Portal.Tests.Analyses;

public sealed class MethodRequestTests
{
    [Fact]
    public void Fields_that_contradict_each_other_are_refused()
    {
        var graphs = new MethodRequest { Bayes = BayesianChoice.Graphs };
        var named = new MethodRequest { Formulas = ["A*B"], Selection = SelectionMethod.Forward };

        Assert.IsType<AnalysisRefusal.BayesianWithBootstrap>((graphs with { Replicates = 100 }).ApplyTo(new()).Refusal);
        Assert.IsType<AnalysisRefusal.BayesianWithAssumptions>(
            (graphs with { Assumptions = new ModelAssumptions { Forced = "A:B" } }).ApplyTo(new()).Refusal);
        Assert.IsType<AnalysisRefusal.NamedModelsNeedCriterion>(named.ApplyTo(new()).Refusal);
    }
}
