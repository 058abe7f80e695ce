namespace Crc.Analysis.LogLinear;

/// <summary>Why a formula cannot be read.</summary>
internal abstract record FormulaProblem : Message
{
    public sealed record UnexpectedText(string Text) : FormulaProblem;

    public sealed record MissingExponent : FormulaProblem;

    public sealed record TooManyBrackets : FormulaProblem;

    public sealed record UnclosedBracket : FormulaProblem;

    public sealed record MissingName(IReadOnlyList<string> Lists, IReadOnlyList<string> Variables) : FormulaProblem;

    public sealed record UnknownName(string Name, IReadOnlyList<string> Lists, IReadOnlyList<string> Variables) : FormulaProblem;

    public sealed record TieTooShort : FormulaProblem;

    public sealed record TermTiedTwice : FormulaProblem;

    public sealed record TieMixesVariables : FormulaProblem;

    public sealed record TooManyTerms(int Max) : FormulaProblem;
}
