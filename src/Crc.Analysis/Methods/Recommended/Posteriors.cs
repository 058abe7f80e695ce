using Crc.Analysis.Concurrency;
using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Methods.Recommended;

/// <summary>An analysis's posteriors under both priors: one for the whole table, or one for each separate stratum.</summary>
internal sealed class Posteriors
{
    /// <summary>The range's record on real populations is for this level, so it does not follow the interval's.</summary>
    public static readonly Confidence RangeLevel = new(0.95);

    private static readonly ShrinkagePrior[] Priors = [ShrinkagePrior.Narrow, ShrinkagePrior.Wide];

    private readonly FittingPlan plan;

    /// <summary>Null for a stratum that is too thin to estimate.</summary>
    private readonly ShrinkageModel?[] models;
    private readonly TotalPosterior?[] narrow;

    private Posteriors(FittingPlan plan, ShrinkageModel?[] models, int linkages)
    {
        this.plan = plan;
        this.models = models;
        narrow = Array.ConvertAll(models, model => model?.GetPosterior(ShrinkagePrior.Narrow));
        Linkages = linkages;
    }

    /// <summary>How many linkages were drawn.</summary>
    public int Linkages { get; }

    /// <summary>Under the narrow prior. Null when the strata are fitted separately.</summary>
    public TotalPosterior? Joint => plan.FitsStrataSeparately ? null : narrow[0];

    /// <param name="classical">It says which strata are too thin to be fitted separately.</param>
    public static Posteriors Fit(FittingPlan plan, ClassicalFit classical, Workload work)
    {
        var linkages = plan.Linkage?.InOrderOfNames().DrawMany(plan, work.Part(0, 0.3)) ?? [];
        var data = new ShrinkageData(plan.Table) { Impossible = plan.Impossible, Knowledge = plan.Knowledge, Linkages = linkages };
        if (!plan.FitsStrataSeparately)
        {
            return new(plan, [ShrinkageModel.Fit(data, Priors, work.Part(0.3, 1))], linkages.Length);
        }

        ShrinkageModel? FitStratum(Workload stage, int stratum) =>
            classical.Strata[stratum].Total is null ? null : ShrinkageModel.Fit(Isolate(data, stratum), Priors, stage);

        return new(plan, [.. work.Part(0.3, 1).Stages(plan.Everyone()).Select(FitStratum)], linkages.Length);
    }

    /// <summary>The people seen in a thin stratum are still known to exist; only its hidden people are missing.</summary>
    public Estimate GetSum(double[] weights) => Joint?.GetSum(weights, plan.Confidence) ?? Estimate.Sum(
    [
        .. narrow.Select((posterior, stratum) => (posterior?.GetTotal(plan.Confidence) ?? GetSeen(stratum)).Times(weights[stratum])),
    ]);

    /// <summary>What no table shows is likely to be alike in every stratum, so separate strata's limits are simply added.</summary>
    public Interval GetPlausibleRange()
    {
        var parts = models.Select((model, stratum) => model?.GetPosterior(ShrinkagePrior.Wide).GetTotal(RangeLevel) ?? GetSeen(stratum))
            .ToList();
        return new(parts.Sum(part => part.Lower), parts.Sum(part => part.Upper));
    }

    private static ShrinkageData Isolate(ShrinkageData data, int stratum)
    {
        var patterns = 1 << data.Table.Lists.Count;
        CaptureTable Alone(CaptureTable table) => CaptureTable.Unstratified(table.Lists, table.Strata[stratum].Counts);

        return data with
        {
            Table = Alone(data.Table),
            Impossible = data.Impossible.Where(cell => cell / patterns == stratum).Select(cell => cell % patterns).ToHashSet(),
            Linkages = [.. data.Linkages.Select(Alone)],
        };
    }

    private Estimate GetSeen(int stratum) => Estimate.Exactly(plan.Table.Strata[stratum].Counts.Sum());
}
