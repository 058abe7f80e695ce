using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Fitting;

/// <summary>A <see cref="ModelSelection"/> that has been checked against a table, and so is ready to run.</summary>
/// <param name="Given">The models that the analyst named, if any.</param>
/// <param name="PrefersChapman">Whether nothing was asked of a table with two lists, so that Chapman's estimate is the headline.</param>
internal sealed record ModelPlan(ModelSearch Search, IReadOnlyList<NamedModel> Given, bool PrefersChapman)
{
    private const int MaxGiven = 200;

    /// <summary>The time that one fit takes grows with the cube of this.</summary>
    private const int MaxParameters = 2000;

    /// <summary>Whether the search also tries <see cref="CommonDependence"/>.</summary>
    public bool TriesCommonDependence { get; private init; }

    public static Outcome<ModelPlan> Create(CaptureTable table, ModelSelection selection, ModelAssumptions assumptions)
    {
        var forced = string.IsNullOrWhiteSpace(assumptions.Forced) ? null : Parse(assumptions.Forced, table);
        if (forced?.Refusal is { } unreadable)
        {
            return unreadable;
        }

        if (assumptions.Heterogeneity is not null && table.Lists.Count < 3)
        {
            return new ModelRefusal.HeterogeneityNeedsThreeLists();
        }

        return selection switch
        {
            ModelSelection.Named named => PlanNamed(table, named, assumptions.Forced, forced?.Value),
            ModelSelection.Search(var method) => new ModelPlan(ModelSearch.By(method, table, forced?.Value), [], PrefersChapman: false),
            ModelSelection.Conventional(var criterion) => PlanDefault(criterion),
            _ => PlanDefault(SelectionMethod.Bic) with { TriesCommonDependence = true },
        };

        ModelPlan PlanDefault(SelectionMethod criterion)
        {
            var isPlainPair = table is { Lists.Count: 2, Variables: [] } && !assumptions.ConstrainsModels();
            return new(ModelSearch.By(criterion, table, forced?.Value), [], PrefersChapman: isPlainPair);
        }
    }

    public ModelChoice Choose(ModelTable table, Workload work) =>
        TriesCommonDependence ? CommonDependence.Extend(Search.Run(table, work), table) : Search.Run(table, work);

    private static Outcome<ModelPlan> PlanNamed(CaptureTable table, ModelSelection.Named named, string? forcedText, ModelFormula? forced)
    {
        if (named.Formulas.Count > MaxGiven)
        {
            return new ModelRefusal.TooManyModels(MaxGiven);
        }

        var typed = named.Formulas.Select(formula => Parse(forced is null ? formula : $"{formula} + {forcedText}", table)).ToList();
        var periods = named.IncludesPeriodModels ? PeriodModels.Create(table.Lists) : null;
        if ((typed.Find(formula => formula.IsRefused)?.Refusal ?? periods?.Refusal) is { } refusal)
        {
            return refusal;
        }

        List<NamedModel> given =
        [
            .. typed.Select(formula => new NamedModel(formula.Value)),
            .. periods?.Value.Select(model => model with { Formula = model.Formula.With(forced?.AllTerms() ?? []) }) ?? [],
        ];
        var criterion = named.Criterion ?? (named.IncludesPeriodModels ? SelectionMethod.Aicc : null);
        return new ModelPlan(ModelSearch.Among(given.ConvertAll(model => model.Formula), criterion), given, PrefersChapman: false);
    }

    private static Outcome<ModelFormula> Parse(string text, CaptureTable table)
    {
        var formula = FormulaParser.Parse(text, table);
        int CountColumns(Term term) => table.GroupStrata([.. Bits.Members(term.Variables)]).Count;
        return formula.IsRefused || formula.Value.AllTerms().Sum(CountColumns) <= MaxParameters
            ? formula
            : new ModelRefusal.TooManyParameters(text, MaxParameters);
    }
}
