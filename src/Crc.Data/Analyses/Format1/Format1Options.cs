using Crc.Analysis.Estimation;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Data.Analyses.Format1;

/// <summary>The options of an analysis as format 1 stored them, all in one object. Never change these names.</summary>
internal sealed record Format1Options(
    ListPlan Lists,
    ListSplit? Split,
    IReadOnlyList<Restriction> Subgroup,
    IReadOnlyList<string> Strata,
    bool SeparateStrata,
    IReadOnlyList<int> AgeBreaks,
    IReadOnlyList<string> Models,
    bool PeriodModels,
    SelectionMethod? Selection,
    string? Forced,
    Heterogeneity? Heterogeneity,
    IReadOnlyList<string> StructuralZeros,
    bool AverageWithoutSaturated,
    bool AverageWithoutPoorFits,
    int? Bootstrap,
    BayesianChoice? Bayes,
    int? Sweeps,
    long? MostPeople,
    int Seed,
    bool CompareMethods,
    bool Sensitivity,
    double Level,
    PopulationTable? Population,
    int? RatePer,
    PopulationTable? StandardPopulation)
{
    /// <summary>It cannot be refused, because format 1 stored only options that had passed the same checks.</summary>
    public AnalysisOptions Upgrade()
    {
        var method = new MethodRequest
        {
            Selection = Selection,
            Formulas = Models,
            PeriodModels = PeriodModels,
            Assumptions = new()
            {
                Forced = Forced,
                Heterogeneity = Heterogeneity,
                StructuralZeros = StructuralZeros,
                SeparateStrata = SeparateStrata,
            },
            Replicates = Bootstrap,

            // Where format 1 named no method, it meant this one.
            FullBootstrap = this is { Selection: null, Models: [], PeriodModels: false, Bayes: null, Bootstrap: not 0 },
            Bayes = Bayes,
            Sweeps = Sweeps,
            MaxTotal = MostPeople,
            CompareMethods = CompareMethods,
        };
        return method.ApplyTo(new()
        {
            Table = new() { Lists = Lists, Split = Split, Subgroup = Subgroup, Strata = Strata, AgeBreaks = AgeBreaks },
            Averaging = new(AverageWithoutSaturated, AverageWithoutPoorFits),
            Rates = new() { Population = Population, Standard = StandardPopulation, Per = RatePer },
            Sensitivity = Sensitivity,
            Level = Level,
            Seed = Seed,
        }).Value;
    }
}
