using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Resampling;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>Options that have been checked against the data. Whatever can be refused is refused here, before any model is fitted.</summary>
internal sealed record AnalysisPlan(EstimationOptions Options, CaptureTable Table, ModelPlan Models, Confidence Confidence)
{
    /// <summary>How many people were shared out among the strata because theirs is unknown.</summary>
    public required long Unknown { get; init; }

    /// <summary>The structural zeros, numbered as in <see cref="ModelTable.Counts"/>.</summary>
    public required HashSet<int> Impossible { get; init; }

    public required Denominators? Population { get; init; }

    public required StandardPopulation Standard { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    /// <summary>Null when the matching has to be taken as certain, as for a table that was typed in.</summary>
    public LinkageTables? Linkage { get; private init; }

    public bool FitsStrataSeparately => Options.SeparateStrata && Table.Variables.Count > 0;

    /// <summary>Two lists leave nothing to choose, unless there are strata for them to interact with.</summary>
    public bool HasRivalModels => Table.Lists.Count > 2 || (Table.Variables.Count > 0 && !FitsStrataSeparately);

    public bool ChoosesModel => Models.Search.Method is not null && (Models.Given.Count == 0 ? HasRivalModels : Models.Given.Count > 1);

    /// <summary>Whether the recommended estimate has anything to add to a likelihood interval, and is not told to add nothing.</summary>
    public bool ResamplesByDefault =>
        Models.IsRecommended && Options.Bootstrap != 0 && (ChoosesModel || Options.Bootstrap > 0 || Linkage is { HasDoubt: true });

    public static Outcome<AnalysisPlan> For(CaptureTable table, EstimationOptions options)
    {
        if (options.Split is not null)
        {
            return new Refusal("A table has no dates or record types to split a list by. Give each part a column of its own.");
        }

        var pooled = options.Lists.Apply(table);
        return pooled.IsRefused ? pooled.Refusal : Check(pooled.Value, options, [.. options.Lists.Describe()]);
    }

    /// <param name="draws">The linkage's doubts, for the recommended estimate to carry.</param>
    public static Outcome<AnalysisPlan> For(CaptureHistories histories, EstimationOptions options, LinkageDraws? draws = null)
    {
        var lists = ContactLists.Of(histories, options.Lists, options.Split);
        var available = histories.Variables();
        var variables = StratumPlan.Find([.. options.Strata, .. options.Subgroup.Select(restriction => restriction.Variable)], available);
        if ((lists.Refusal ?? variables.Refusal) is { } refusal)
        {
            return refusal;
        }

        // A subgroup of ages must end on the edges of bands.
        var edges = options.Subgroup.Where(restriction => AgeBand.IsVariable(restriction.Variable))
            .SelectMany(restriction => restriction.Levels.Select(AgeBand.Parse).OfType<AgeBand>())
            .SelectMany(band => new[] { band.From, band.To + 1 });
        Outcome<CaptureTable> Tabulate(CaptureHistories people) =>
            people.Tabulate(lists.Value, variables.Value.ConvertAll(index => available[index]), [.. options.AgeBreaks, .. edges]);

        var table = Tabulate(histories);
        var plan = table.Refusal ?? Check(table.Value, options, [.. options.Lists.Describe(), .. lists.Value.Describe()]);
        return plan.IsRefused || draws is null ? plan : plan.Value with { Linkage = new(histories, draws, Tabulate) };
    }

    /// <summary>The weights that sum the strata to the whole population.</summary>
    public double[] Everyone() => [.. Table.Strata.Select(_ => 1.0)];

    public double Seen(double[] weights) => Table.Strata.Select((stratum, index) => weights[index] * stratum.Counts.Sum()).Sum();

    /// <summary>The same data and assumptions, with the model chosen in another way: if null, as for the recommended estimate.</summary>
    public AnalysisPlan Choosing(SelectionMethod? selection)
    {
        var options = Options with { Selection = selection, Models = [], PeriodModels = false, Bayes = null, Bootstrap = null };
        return this with { Options = options, Models = ModelPlan.For(FitsStrataSeparately ? Table.Pooled() : Table, options).Value };
    }

    private static Outcome<AnalysisPlan> Check(CaptureTable counted, EstimationOptions options, List<string> notes)
    {
        if (counted.Lists.Count < 2)
        {
            return new Refusal(
                "An estimate from overlaps needs at least two lists. Pool or leave out fewer. A single list with dated rows can be "
                + "split into periods, or analysed by its repeated contacts.");
        }

        if (options.RatePer is { } per && !PrevalenceResult.Scales.Contains(per))
        {
            return new Refusal("Rates can be shown per 100, 1,000 or 100,000. Choose one of those.");
        }

        if (options.Bootstrap is < 0 or > Replication.MaxReplicates)
        {
            return new Refusal($"The bootstrap can have from 0 to {OldFormat.Count(Replication.MaxReplicates)} replicates. 1,000 is usual.");
        }

        var stratified = StratumPlan.Apply(counted, options.Strata, options.Subgroup);
        if (stratified.IsRefused)
        {
            return stratified.Refusal;
        }

        var table = stratified.Value.Table;
        if (table.Observed == 0)
        {
            return new Refusal("There is nobody in the table to analyse. Check its counts, and any subgroup or list left out.");
        }

        var confidence = Confidence.Of(options.Level);
        var models = ModelPlan.For(options.SeparateStrata ? table.Pooled() : table, options);
        var impossible = StructuralZeros.Find(options.StructuralZeros, table);
        var residents = options.Population is null ? null : Denominators.Restrict(options.Population, options.Subgroup);
        var population = residents is null ? null : Denominators.Match(table, residents);
        var standard = options.StandardPopulation is null ? null : StandardPopulation.Of(options.StandardPopulation);
        var unfit = models.Refusal ?? impossible.Refusal ?? Posteriors.Conflict(table, options);
        if ((confidence.Refusal ?? unfit ?? population?.Refusal ?? standard?.Refusal) is { } refusal)
        {
            return refusal;
        }

        return new AnalysisPlan(options, table, models.Value, confidence.Value)
        {
            Unknown = stratified.Value.Unknown,
            Impossible = impossible.Value,
            Population = population?.Value,
            Standard = standard?.Value ?? StandardPopulation.European2013,
            Notes = [.. notes, .. Describe(options, hasPopulation: residents is not null)],
        };
    }

    private static IEnumerable<string> Describe(EstimationOptions options, bool hasPopulation)
    {
        if (options.Subgroup.Count > 0)
        {
            yield return $"Only people with {OldFormat.List(options.Subgroup.Select(restriction => restriction.ToString()))} are counted."
                + (hasPopulation ? "" : " Their prevalence would need a population table that shows this subgroup.");
        }

        if (options.PeriodModels)
        {
            yield return PeriodModels.Description;
        }

        if (!string.IsNullOrWhiteSpace(options.Forced))
        {
            yield return $"Every model has {options.Forced}.";
        }

        if (options.StructuralZeros.Count > 0)
        {
            yield return $"Declared impossible, and left out of the fit: {string.Join("; ", options.StructuralZeros)}.";
        }

        if (options.Heterogeneity is { } heterogeneity)
        {
            yield return $"Every model has the {heterogeneity} term for people who are easier to find than others."
                + (heterogeneity == Heterogeneity.Chao ? " Chao's estimate is a lower bound." : "");
        }
    }
}
