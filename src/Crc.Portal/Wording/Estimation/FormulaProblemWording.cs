using Crc.Analysis.LogLinear;

namespace Crc.Portal.Wording.Estimation;

internal sealed class FormulaProblemWording : MessageWording<FormulaProblem>
{
    protected override string Word(FormulaProblem message) => message switch
    {
        FormulaProblem.UnexpectedText(var text) =>
            T($"'{text}' does not follow from what comes before it. Join terms with +, * or a colon."),
        FormulaProblem.MissingExponent => T("^ needs a number from 1 to 9 after it, as in (A + B + C)^2."),
        FormulaProblem.TooManyBrackets => T("It has too many brackets within brackets."),
        FormulaProblem.UnclosedBracket => T("A bracket is not closed."),
        FormulaProblem.MissingName(var lists, var variables) => Sentences(T("A name is missing."), OfferNames(lists, variables)),
        FormulaProblem.UnknownName(var name, var lists, var variables) =>
            Sentences(T($"There is no list or stratum variable named {name}."), OfferNames(lists, variables)),
        FormulaProblem.TieTooShort => T("same(…) needs two or more terms, as in same(A:B, C:D)."),
        FormulaProblem.TermTiedTwice => T("A term is tied twice. Put all the terms that share a parameter in one same(…)."),
        FormulaProblem.TieMixesVariables => T("The terms of one same(…) must have the same stratum variables."),
        FormulaProblem.TooManyTerms(var max) => T($"It stands for more than {max:N0} terms. Use fewer interactions."),
        _ => throw Unworded(message),
    };

    private static string OfferNames(IReadOnlyList<string> lists, IReadOnlyList<string> variables) => variables.Count > 0
        ? T($"The lists are {string.Join(", ", lists)}, and the stratum variables are {string.Join(", ", variables)}.")
        : T($"The lists are {string.Join(", ", lists)}. A stratum variable can be named only when the analysis is stratified by it.");
}
