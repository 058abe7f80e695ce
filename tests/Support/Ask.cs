using Crc.Analysis.Estimation;
using Crc.Analysis.Fitting;
using Crc.Analysis.Methods;
using Crc.Analysis.Methods.Bootstrap;
using Crc.Analysis.Methods.FullBootstrap;
using Crc.Analysis.Methods.Recommended;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Tests.Support;

/// <summary>Short ways to write the options of an analysis, as in <c>Ask.Models("A*B").By("sex")</c>.</summary>
internal static class Ask
{
    public static AnalysisOptions Recommended() => Method(new RecommendedMethod());

    public static AnalysisOptions FullBootstrap(int? replicates = null) => Method(new FullBootstrapMethod(replicates));

    public static AnalysisOptions Models(params string[] formulas) => Method(new ClassicalMethod(new ModelSelection.Named(formulas)));

    public static AnalysisOptions PeriodModels() => Method(new ClassicalMethod(new ModelSelection.Named([], IncludesPeriodModels: true)));

    public static AnalysisOptions Search(SelectionMethod method) => Method(new ClassicalMethod(new ModelSelection.Search(method)));

    public static AnalysisOptions Method(EstimationMethod method) => new() { Method = method };

    extension(AnalysisOptions options)
    {
        public AnalysisOptions Bootstrapped(int replicates) =>
            options with { Method = new BootstrapMethod(options.Method.GetSelection(), replicates) };

        public AnalysisOptions Assuming(ModelAssumptions assumptions) =>
            options with { Method = (LogLinearMethod)options.Method with { Assumptions = assumptions } };

        public AnalysisOptions By(params IReadOnlyList<string> strata) => options with { Table = options.Table with { Strata = strata } };

        public AnalysisOptions On(TableOptions table) => options with { Table = table };

        public AnalysisOptions Among(PopulationTable population) =>
            options with { Rates = options.Rates with { Population = population } };
    }
}
