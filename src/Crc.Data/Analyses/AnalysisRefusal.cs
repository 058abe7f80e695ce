using Crc.Analysis;

namespace Crc.Data.Analyses;

/// <summary>Why an analysis cannot be started.</summary>
internal abstract record AnalysisRefusal : Refusal
{
    public sealed record NoTable : AnalysisRefusal;

    public sealed record NotLinked : AnalysisRefusal;

    public sealed record NamedModelsNeedCriterion : AnalysisRefusal;

    public sealed record FullBootstrapWithOtherMethod : AnalysisRefusal;

    public sealed record BayesianWithBootstrap : AnalysisRefusal;

    public sealed record BayesianWithAssumptions : AnalysisRefusal;
}
