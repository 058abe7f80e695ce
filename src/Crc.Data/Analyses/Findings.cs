using System.Text.Json.Serialization;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Planning;
using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;
using Crc.Data.Analyses.Pooling;

namespace Crc.Data.Analyses;

/// <summary>What an analysis was asked, and what it found.</summary>
[JsonPolymorphic(TypeDiscriminatorPropertyName = "kind")]
[JsonDerivedType(typeof(OverlapFindings), "overlap")]
[JsonDerivedType(typeof(ContactFindings), "contacts")]
[JsonDerivedType(typeof(ListRegressionFindings), "list-regression")]
[JsonDerivedType(typeof(ContactRegressionFindings), "contact-regression")]
[JsonDerivedType(typeof(MultiplierFindings), "multiplier")]
[JsonDerivedType(typeof(PooledFindings), "pooled")]
[JsonDerivedType(typeof(PlanFindings), "plan")]
internal abstract record Findings
{
    /// <summary>How format 1 described the method, as an English phrase. Later results describe themselves.</summary>
    public string? StoredMethod { get; init; }

    /// <summary>Null if there is no estimate.</summary>
    public abstract Estimate? GetTotal();

    /// <summary>Only an estimate from overlaps has one: no other kind has been tried on real populations of known size.</summary>
    public virtual Interval? GetPlausibleRange() => null;

    /// <summary>The people who live in the area, if that was known.</summary>
    public abstract double? GetResidents();

    public abstract ResultScope GetScope();

    /// <summary>Null unless the estimate is from the overlaps between lists.</summary>
    public virtual CaptureTable? GetTable() => null;

    /// <summary>How the lists were pooled or left out.</summary>
    public virtual ListPlan GetListPlan() => new([], GetScope().LeftOut);

    public virtual IReadOnlyList<Warning> ListWarnings() => WithPopulationCheck([]);

    /// <summary>Most methods do not know the population, so their estimate is checked against it afterwards.</summary>
    protected IReadOnlyList<Warning> WithPopulationCheck(IReadOnlyList<Warning> own) =>
        GetResidents() is { } people && GetTotal()?.Value > people ? [new Warning.OneListAbovePopulation(people), .. own] : own;
}

/// <summary>
/// From the overlaps between lists. Of a large search it holds the leading models; a <see cref="ModelArchive"/> has them all.
/// </summary>
internal sealed record OverlapFindings(AnalysisOptions Options, EstimationResult Result) : Findings
{
    public override Estimate? GetTotal() => Result.Total;

    public override Interval? GetPlausibleRange() => Result.Plausible;

    public override double? GetResidents() => Result.Prevalence?.Overall.Population;

    public override ResultScope GetScope() => ResultScope.FromOptions(Options.Table);

    public override CaptureTable GetTable() => Result.Table;

    public override ListPlan GetListPlan() => Options.Table.Lists;

    public override IReadOnlyList<Warning> ListWarnings() => Result.Warnings;
}

internal sealed record ContactFindings(SingleListResult Result, ContactSource Source, double? Population) : Findings
{
    public ResultScope Scope { get; init; } = ResultScope.WholeStudy;

    public override Estimate? GetTotal() => Result.Total;

    public override double? GetResidents() => Population;

    public override ResultScope GetScope() => Scope;

    public override IReadOnlyList<Warning> ListWarnings() => WithPopulationCheck(Result.Warnings);
}

internal sealed record MultiplierFindings(Multiplier Multiplier, double? Population) : Findings
{
    public ResultScope Scope { get; init; } = ResultScope.WholeStudy;

    public override Estimate? GetTotal() => Multiplier.ComputeTotal();

    public override double? GetResidents() => Population;

    public override ResultScope GetScope() => Scope;

    public override IReadOnlyList<Warning> ListWarnings() => WithPopulationCheck([new Warning.UntestableMultiplier()]);
}

/// <summary>From simulated data. It is no estimate, so <see cref="SavedAnalyses"/> never offers it as one.</summary>
internal sealed record PlanFindings(StudyForecast Forecast) : Findings
{
    public override Estimate? GetTotal() => null;

    public override double? GetResidents() => null;

    public override ResultScope GetScope() => ResultScope.WholeStudy;
}
