using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Selection;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Estimation;

/// <summary>The search that the options ask for.</summary>
/// <param name="Given">The models that the analyst named, if any.</param>
/// <param name="PrefersChapman">Whether nothing was asked of a table with two lists, so that Chapman's estimate is the headline.</param>
internal sealed record ModelPlan(ModelSearch Search, IReadOnlyList<NamedModel> Given, bool PrefersChapman)
{
    private const int MaxGiven = 200;

    /// <summary>The time that one fit takes grows with the cube of this.</summary>
    private const int MaxParameters = 2000;

    /// <summary>Whether no model or method was named, so that the search is that of the recommended estimate.</summary>
    public bool IsRecommended { get; private init; }

    public static Outcome<ModelPlan> For(CaptureTable table, EstimationOptions options)
    {
        var forced = string.IsNullOrWhiteSpace(options.Forced) ? null : Parse(options.Forced, table);
        var periods = options.PeriodModels ? PeriodModels.For(table.Lists) : null;
        var typed = options.Models.Take(MaxGiven)
            .Select(formula => Parse(forced is null ? formula : $"{formula} + {options.Forced}", table))
            .ToList();
        var unreadable = forced?.Refusal ?? typed.Find(formula => formula.IsRefused)?.Refusal;
        if ((unreadable ?? periods?.Refusal ?? Conflict(table, options)) is { } refusal)
        {
            return refusal;
        }

        List<NamedModel> given =
        [
            .. typed.Select(formula => new NamedModel(formula.Value)),
            .. periods?.Value.Select(model => model with { Formula = model.Formula.With(forced?.Value.AllTerms() ?? []) }) ?? [],
        ];
        if (given.Count > 0)
        {
            var criterion = options.Selection ?? (options.PeriodModels ? SelectionMethod.Aicc : null);
            return new ModelPlan(ModelSearch.Among(given.ConvertAll(model => model.Formula), criterion), given, PrefersChapman: false);
        }

        var isPlain =
            options is { Selection: null, Heterogeneity: null, StructuralZeros: [] } && forced is null && table.Variables.Count == 0;
        var method = options.Selection ?? (options.AskForRecommended() ? SelectionMethod.Sic : SelectionMethod.Aic);
        return new ModelPlan(ModelSearch.By(method, table, forced?.Value), [], isPlain && table.Lists.Count == 2)
        {
            IsRecommended = options.AskForRecommended(),
        };
    }

    public ModelChoice Choose(ModelTable table, Workload work) =>
        IsRecommended ? CommonDependence.Extend(Search.Run(table, work), table) : Search.Run(table, work);

    private static Outcome<ModelFormula> Parse(string text, CaptureTable table)
    {
        var formula = FormulaParser.Parse(text, table);
        int Columns(Term term) => table.GroupStrata([.. Bits.Of(term.Variables)]).Count;
        return formula.IsRefused || formula.Value.AllTerms().Sum(Columns) <= MaxParameters
            ? formula
            : new Refusal($"The formula '{text}' has over {MaxParameters:N0} parameters. Use fewer terms or fewer strata.");
    }

    private static Refusal? Conflict(CaptureTable table, EstimationOptions options) => options switch
    {
        { Models.Count: > MaxGiven } => new($"At most {MaxGiven} models can be named. Let a search fit the rest."),
        { Heterogeneity: not null } when table.Lists.Count < 3 =>
            new("A heterogeneity term needs at least three lists. Leave it out, or stratify instead."),
        { Selection: { } method } when !method.IsCriterion() && (options.Models.Count > 0 || options.PeriodModels) =>
            new($"Named models cannot be combined with {method.Name()}. Choose among them by a criterion, or force their terms."),
        _ => null,
    };
}
