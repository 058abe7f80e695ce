using Crc.Analysis.Intervals;
using Crc.Analysis.Regression;
using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;

namespace Crc.Data.Analyses;

/// <summary>From a regression on people's characteristics. The people's own rows are not kept.</summary>
internal abstract record RegressionFindings(RegressionResult Result, double? Population) : Findings
{
    public ResultScope Scope { get; init; } = ResultScope.WholeStudy;

    public override Estimate? GetTotal() => Result.GetHeadline().Total;

    public override double? GetResidents() => Population;

    public override ResultScope GetScope() => Scope;

    public override IReadOnlyList<Warning> ListWarnings() => WithPopulationCheck(Result.Warnings);
}

/// <param name="Table">Summed over the characteristics.</param>
internal sealed record ListRegressionFindings(RegressionResult Result, CaptureTable Table, double? Population)
    : RegressionFindings(Result, Population)
{
    public ListPlan Lists { get; init; } = ListPlan.AsGiven;

    public override CaptureTable GetTable() => Table;

    public override ListPlan GetListPlan() => Lists;
}

internal sealed record ContactRegressionFindings(
    RegressionResult Result, IReadOnlyList<FrequencyFit> Frequencies, ContactSource Source, double? Population)
    : RegressionFindings(Result, Population);
