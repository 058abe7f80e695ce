namespace Crc.Analysis.Planning;

/// <summary>Why a <see cref="StudyGuess"/> cannot be simulated. Each refusal carries the values that are allowed.</summary>
internal abstract record GuessRefusal : Refusal
{
    public sealed record PeopleOutOfRange(int Min, int Max) : GuessRefusal;

    public sealed record ListsOutOfRange(int Min, int Max) : GuessRefusal;

    public sealed record CoverageOutOfRange(double Min, double Max) : GuessRefusal;

    public sealed record OddsRatioOutOfRange(double Min, double Max) : GuessRefusal;

    public sealed record SlipsOutOfRange(double Max) : GuessRefusal;

    public sealed record StudiesOutOfRange(int Min, int Max) : GuessRefusal;

    public sealed record UnknownIdentifiers(IReadOnlyList<string> Keys) : GuessRefusal;
}
