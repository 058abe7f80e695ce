using Crc.Analysis.Fitting;
using Crc.Analysis.Intervals;
using Crc.Analysis.Linkage.Histories;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>Options that have been checked against the data. Whatever can be refused is refused here, before any model is fitted.</summary>
/// <param name="Unknown">How many people were shared out among the strata because theirs is unknown.</param>
/// <param name="Rates">Null when there is no population to divide by.</param>
internal sealed record AnalysisPlan(AnalysisOptions Options, FittingPlan Fitting, RatePlan? Rates, long Unknown, IReadOnlyList<Note> Notes)
{
    public CaptureTable Table => Fitting.Table;

    public static Outcome<AnalysisPlan> Create(CaptureTable table, AnalysisOptions options)
    {
        if (options.Table.Split is not null)
        {
            return new TabulationRefusal.TableCannotBeSplit();
        }

        var pooled = options.Table.Lists.Apply(table);
        return pooled.Refusal ?? Check(pooled.Value, options, options.Table.Lists.Describe());
    }

    /// <param name="draws">The linkage's doubts, for the recommended estimate to carry.</param>
    public static Outcome<AnalysisPlan> Create(CaptureHistories histories, AnalysisOptions options, LinkageDraws? draws = null)
    {
        var lists = ContactLists.Create(histories, options.Table.Lists, options.Table.Split);
        var available = histories.Variables();
        var variables = StratumPlan.Find(options.Table.GetVariables(), available);
        if ((lists.Refusal ?? variables.Refusal) is { } refusal)
        {
            return refusal;
        }

        Outcome<CaptureTable> Tabulate(CaptureHistories people) =>
            people.Tabulate(lists.Value, variables.Value.ConvertAll(index => available[index]), options.Table.GetAllAgeBreaks());

        var table = Tabulate(histories);
        var plan = table.Refusal ?? Check(table.Value, options, [.. options.Table.Lists.Describe(), .. lists.Value.Describe()]);
        if (plan.IsRefused || draws is null)
        {
            return plan;
        }

        var linkage = new LinkageTables(histories, draws, options.Table, Tabulate);
        return plan.Value with { Fitting = plan.Value.Fitting with { Linkage = linkage } };
    }

    private static Outcome<AnalysisPlan> Check(CaptureTable counted, AnalysisOptions options, IEnumerable<Note> listNotes)
    {
        if (counted.Lists.Count < 2)
        {
            return new TabulationRefusal.TooFewLists();
        }

        var stratified = StratumPlan.Apply(counted, options.Table.Strata, options.Table.Subgroup);
        if (stratified.IsRefused)
        {
            return stratified.Refusal;
        }

        var table = stratified.Value.Table;
        if (table.Observed == 0)
        {
            return new TabulationRefusal.NobodyInTable();
        }

        var fitting = PlanFitting(table, options);
        var rates = RatePlan.Create(table, options.Rates, options.Table.Subgroup);
        if ((fitting.Refusal ?? options.Rates.Check() ?? rates?.Refusal) is { } refusal)
        {
            return refusal;
        }

        Note[] notes = [.. listNotes, .. Describe(options, hasRates: rates is not null)];
        return new AnalysisPlan(options, fitting.Value, rates?.Value, stratified.Value.Unknown, notes);
    }

    private static Outcome<FittingPlan> PlanFitting(CaptureTable table, AnalysisOptions options)
    {
        var method = options.Method;
        var confidence = Confidence.FromLevel(options.Level);
        var rivalRefusals = options.Comparison?.BayesianMethods.Select(rival => rival.CheckOptions(table)).OfType<Refusal>();
        return (confidence.Refusal ?? method.Check(table) ?? rivalRefusals?.FirstOrDefault())
            ?? FittingPlan.Create(table, method.GetSelection(), method.GetAssumptions(), confidence.Value, options.Seed);
    }

    private static IEnumerable<Note> Describe(AnalysisOptions options, bool hasRates)
    {
        if (options.Table.Subgroup.Count > 0)
        {
            yield return new TableNote.Subgroup(options.Table.Subgroup, hasRates);
        }

        if (options.Method.GetSelection() is ModelSelection.Named { IncludesPeriodModels: true })
        {
            yield return new ModelNote.PeriodModels();
        }

        foreach (var note in options.Method.GetAssumptions().Describe())
        {
            yield return note;
        }
    }
}
