namespace Crc.Analysis.LogLinear;

/// <summary>Why the models cannot be fitted as they were specified.</summary>
internal abstract record ModelRefusal : Refusal
{
    public sealed record FormulaTooLong(int MaxLength) : ModelRefusal;

    public sealed record UnreadableFormula(string Formula, FormulaProblem Problem) : ModelRefusal;

    public sealed record TooManyParameters(string Formula, int Max) : ModelRefusal;

    public sealed record TooManyModels(int Max) : ModelRefusal;

    public sealed record HeterogeneityNeedsThreeLists : ModelRefusal;

    public sealed record ListsAreNotPeriods(IReadOnlyList<string> Lists) : ModelRefusal;

    public sealed record UnreadableStructuralZero(string Rule, string Condition, IReadOnlyList<string> Lists) : ModelRefusal;

    public sealed record StructuralZeroHasNoList(string Rule) : ModelRefusal;

    public sealed record StructuralZeroIsOccupied(string Rule, long People) : ModelRefusal;
}
