using Crc.Analysis.LogLinear;

namespace Crc.Portal.Wording.Estimation;

internal sealed class ModelRefusalWording : MessageWording<ModelRefusal>
{
    protected override string Word(ModelRefusal message) => message switch
    {
        ModelRefusal.FormulaTooLong(var max) =>
            T($"A formula can have at most {max:N0} characters. Write A*B*C in place of its seven terms."),
        ModelRefusal.UnreadableFormula(var formula, var problem) =>
            Sentences(T($"The formula '{formula}' cannot be read."), problem.InWords()),
        ModelRefusal.TooManyParameters(var formula, var max) =>
            T($"The formula '{formula}' has over {max:N0} parameters. Use fewer terms or fewer strata."),
        ModelRefusal.TooManyModels(var max) => T($"At most {max} models can be named. Let a search fit the rest."),
        ModelRefusal.HeterogeneityNeedsThreeLists =>
            T("A heterogeneity term needs at least three lists. Leave it out, or stratify instead."),
        ModelRefusal.ListsAreNotPeriods(var lists) => T($"""
            The period models need every kind of list in each of two or more periods, named like D1, T1, D2, T2. These lists are
            {string.Join(", ", lists)}. Split a list by period, or rename the lists.
            """),
        ModelRefusal.UnreadableStructuralZero(var rule, var condition, var lists) => T($"""
            The structural zero '{rule}' cannot be used: '{condition}' is not a list, !list or variable=level of this analysis. The lists
            are {Format.List(lists)}.
            """),
        ModelRefusal.StructuralZeroHasNoList(var rule) =>
            T($"The structural zero '{rule}' cannot be used: it must describe people who are on at least one list, as in A & B or A & !B."),
        ModelRefusal.StructuralZeroIsOccupied(var rule, var people) => T($"""
            The structural zero '{rule}' cannot be used: the table has {Format.People(people)} there. Correct the table or remove the
            rule.
            """),
        _ => throw Unworded(message),
    };
}
