using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Fitting;

/// <summary>What one parameter of a model is called.</summary>
internal abstract record ParameterName : Message
{
    public sealed record Intercept : ParameterName;

    /// <summary>In the notation of formulas, with the level of each stratum variable.</summary>
    public sealed record Term(string Formula) : ParameterName;

    /// <summary>Only Chao's terms have a least number of lists.</summary>
    public sealed record HeterogeneityTerm(Heterogeneity Kind, int? MinLists) : ParameterName;

    public sealed record Verbatim(string Text) : ParameterName, IVerbatim;
}
