using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Selection;

/// <summary>A way to choose a model, fixed before the counts are seen, so that it can be repeated on any table of the same shape.</summary>
internal sealed class ModelSearch
{
    private const int MaxListsForAllModels = 5;
    private const int MaxListsForAllTwoWayModels = 6;

    /// <summary>About this many cells are fitted in a batch: enough to outweigh handing it to another thread.</summary>
    private const int CellsInBatch = 8192;

    private readonly ModelSpace? space;
    private readonly IReadOnlyList<ModelFormula> candidates;

    private ModelSearch(SelectionMethod? method, SearchScope scope, ModelSpace? space, IReadOnlyList<ModelFormula> candidates)
    {
        Method = method;
        Scope = scope;
        this.space = space;
        this.candidates = candidates;
    }

    /// <summary>Null when the first of the given models is taken as it is.</summary>
    public SelectionMethod? Method { get; }

    public SearchScope Scope { get; }

    public static ModelSearch Among(IReadOnlyList<ModelFormula> models, SelectionMethod? criterion) =>
        new(criterion, SearchScope.Given, null, models);

    public static ModelSearch By(SelectionMethod method, CaptureTable shape, ModelFormula? forced = null)
    {
        var space = new ModelSpace(shape, forced);
        return shape.Lists.Count switch
        {
            _ when !method.IsCriterion() || shape.Variables.Count > 0 => new(method, SearchScope.Stepwise, space, []),
            <= MaxListsForAllModels => new(method, SearchScope.AllHierarchical, space, space.All(shape.Lists.Count - 1)),
            <= MaxListsForAllTwoWayModels => new(method, SearchScope.AllTwoWay, space, space.All(highestOrder: 2)),
            _ => new(method, SearchScope.Stepwise, space, []),
        };
    }

    public static ModelScore[] Score(ModelTable table, IReadOnlyList<ModelFormula> models, Workload work) =>
        work.Map<ModelFormula, ModelScore>(models, Math.Max(1, CellsInBatch / table.Counts.Length), () =>
        {
            var fitter = new ModelFitter(table);
            return formula => fitter.Fit(formula).Score;
        });

    public ModelChoice Run(ModelTable table, Workload work)
    {
        if (Scope == SearchScope.Stepwise)
        {
            return Method == SelectionMethod.Sparse
                ? SparseSelection.Run(table, space!.Smallest, work)
                : new StepwiseSelection(table, space!, work).Run(Method!.Value);
        }

        var scores = Score(table, candidates, work);
        var ranked = Method?.Rank(scores) ?? scores;
        return new(Scope, ranked[0].HasEstimate ? ranked[0] : null, Scope == SearchScope.Given ? scores : ranked, []);
    }
}
