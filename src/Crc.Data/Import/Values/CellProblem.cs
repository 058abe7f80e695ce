using Crc.Analysis;

namespace Crc.Data.Import.Values;

/// <summary>What is wrong in one row of a list. It never quotes the cell, so it can be stored and downloaded.</summary>
internal abstract record CellProblem : Message
{
    public sealed record ShiftedRow : CellProblem;

    public sealed record FormulaError : CellProblem;

    public sealed record Blank : CellProblem;

    public sealed record NameWithoutLetters : CellProblem;

    public sealed record NameTakenAsUnknown : CellProblem;

    public sealed record NotADate : CellProblem;

    public sealed record IncompleteDate : CellProblem;

    public sealed record NoSuchDate : CellProblem;

    public sealed record DateTooEarly : CellProblem;

    public sealed record DateInFuture : CellProblem;

    public sealed record NotAnAge : CellProblem;

    public sealed record NotASex : CellProblem;

    public sealed record RoundedNumber : CellProblem;

    public sealed record NotALevel(string Category, IReadOnlyList<string> Levels) : CellProblem;

    public sealed record Verbatim(string Text) : CellProblem, IVerbatim;
}
