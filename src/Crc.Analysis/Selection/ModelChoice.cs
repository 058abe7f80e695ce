using Crc.Analysis.LogLinear;

namespace Crc.Analysis.Selection;

/// <summary>Which models were in the running.</summary>
internal enum SearchScope
{
    /// <summary>Only those that the analyst named.</summary>
    Given,
    AllHierarchical,
    AllTwoWay,

    /// <summary>One term at a time, which may miss the best model.</summary>
    Stepwise,
}

internal enum StepAction
{
    Start,
    Add,
    Remove,
}

/// <summary>A move from one model to the next.</summary>
/// <param name="P">Of the likelihood-ratio test or, in the sparse method, the Poisson tail.</param>
/// <param name="Taken">False for the best move that was left when the search stopped.</param>
internal sealed record Move(StepAction Action, Term Term, ModelScore From, ModelScore To, double? P, bool Taken = true)
{
    public double Statistic => Math.Abs(From.Deviance - To.Deviance);

    public int DegreesOfFreedom => Math.Abs(From.Parameters - To.Parameters);

    public static Move Start(ModelScore model) => new(StepAction.Start, default, model, model, null);

    public static Move Tested(StepAction action, Term term, ModelScore from, ModelScore to)
    {
        var move = new Move(action, term, from, to, null);
        return move with { P = move.DegreesOfFreedom > 0 ? ModelScore.ChiSquareTail(move.Statistic, move.DegreesOfFreedom) : 1 };
    }
}

/// <summary>What a search found. It holds no likelihood intervals, so it is cheap enough to repeat on resampled tables.</summary>
/// <param name="Selected">Null when no model has an estimate.</param>
/// <param name="Models">Every model that was fitted: as given, else the selected one and then the rest, best first.</param>
internal sealed record ModelChoice(SearchScope Scope, ModelScore? Selected, IReadOnlyList<ModelScore> Models, IReadOnlyList<Move> Moves)
{
    /// <summary>Those with <see cref="CommonDependence"/>, best first. One is among <see cref="Models"/> only if it was selected.</summary>
    public IReadOnlyList<ModelScore> Variants { get; init; } = [];
}
