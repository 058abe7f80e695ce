using Crc.Analysis.Concurrency;
using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Selection;

/// <summary>Adds or removes one term at a time, keeping the hierarchy and passing over models that have no estimate.</summary>
internal sealed class StepwiseSelection(ModelTable table, ModelSpace space, Workload work)
{
    public const double Significance = 0.05;

    private readonly Dictionary<string, ModelScore> fitted = [];
    private readonly List<Move> moves = [];

    public ModelChoice Run(SelectionMethod method)
    {
        var current = method == SelectionMethod.Backward ? LargestTwoWayModel() : Score([space.Smallest])[0];
        moves.Add(Move.Start(current));
        while (Next(method, current) is { } move)
        {
            moves.Add(move);
            if (!move.Taken)
            {
                break;
            }

            current = move.To;

            // The number of steps is not known in advance.
            work.Report?.Invoke(moves.Count / (moves.Count + (double)table.Lists));
        }

        var others = (method.IsCriterion() ? method : SelectionMethod.Aic).Rank([.. fitted.Values.Where(model => model != current)]);
        return new(SearchScope.Stepwise, current.HasEstimate ? current : null, [current, .. others], moves);
    }

    private static string Key(ModelFormula formula) =>
        string.Join(' ', formula.AllTerms().Select(term => $"{term.Lists}.{term.Variables}"));

    /// <summary>The least by a measure, with ties settled by figures that do not depend on the order of the lists.</summary>
    private static Move? Best(IEnumerable<Move> candidates, Func<Move, double> measure) => candidates
        .OrderBy(move => Criteria.Rounded(measure(move)))
        .ThenBy(move => Criteria.Rounded(move.To.Aic))
        .ThenBy(move => move.To.Hidden)
        .FirstOrDefault();

    private Move? Next(SelectionMethod method, ModelScore current) => method switch
    {
        _ when !current.HasEstimate => null,
        SelectionMethod.Forward => Best(Additions(current), move => Math.Log(move.P!.Value)) is { } move
            ? move with { Taken = move.P < Significance }
            : null,
        SelectionMethod.Backward => Best(Removals(current), move => -move.P!.Value) is { } move
            ? move with { Taken = move.P >= Significance }
            : null,
        _ => Best([.. Additions(current), .. Removals(current)], move => method.Evaluate(move.To)) is { } move
            ? move with { Taken = Criteria.Rounded(method.Evaluate(move.To)) < Criteria.Rounded(method.Evaluate(current)) }
            : null,
    };

    /// <summary>
    /// All the two-way terms or, when together they leave no estimate, as many as can be added one by one, strongest first.
    /// </summary>
    private ModelScore LargestTwoWayModel()
    {
        var complete = Score([space.Smallest.With(space.TwoWayTerms())])[0];
        if (complete.HasEstimate)
        {
            return complete;
        }

        var current = Score([space.Smallest])[0];
        while (Best(Additions(current, highestOrder: 2), move => move.To.Deviance) is { } move)
        {
            current = move.To;
        }

        return current;
    }

    private IEnumerable<Move> Additions(ModelScore current, int highestOrder = int.MaxValue) =>
        Try(StepAction.Add, current, space.Additions(current.Formula).FindAll(term => term.Order <= highestOrder), current.Formula.With);

    private IEnumerable<Move> Removals(ModelScore current) =>
        Try(StepAction.Remove, current, space.Removals(current.Formula), current.Formula.Without);

    private IEnumerable<Move> Try(StepAction action, ModelScore current, List<Term> terms, Func<Term, ModelFormula> apply) =>
        terms.Zip(Score([.. terms.Select(apply)]), (term, model) => Move.Tested(action, term, current, model))
            .Where(move => move.To.HasEstimate);

    private ModelScore[] Score(ModelFormula[] formulas)
    {
        var keys = Array.ConvertAll(formulas, Key);
        foreach (var score in ModelSearch.Score(table, [.. formulas.Where((_, index) => !fitted.ContainsKey(keys[index]))], work.Silent()))
        {
            fitted[Key(score.Formula)] = score;
        }

        return Array.ConvertAll(keys, key => fitted[key]);
    }
}
