using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Methods;
using Crc.Analysis.Shrinkage;
using Crc.Analysis.Tables;

namespace Crc.Analysis;

/// <summary>The package's callers are programmers, so what the portal would refuse in words is an exception for them.</summary>
internal static class Arguments
{
    public static T GetValueOrThrow<T>(this Outcome<T> outcome)
        where T : notnull => outcome.IsRefused ? throw ToException(outcome.Refusal) : outcome.Value;

    public static void ThrowIfNotDistinctNames(IReadOnlyList<string> names, string parameter)
    {
        if (names.Any(string.IsNullOrWhiteSpace))
        {
            throw new ArgumentException("The name of a list or variable cannot be blank.", parameter);
        }

        if (names.GroupBy(name => name, Spelling.Comparer).FirstOrDefault(same => same.Count() > 1) is { } repeated)
        {
            throw new ArgumentException($"The name '{repeated.Key}' is used twice. Case, accents and spaces do not count.", parameter);
        }
    }

    /// <returns>Null for a blank, which is a missing value.</returns>
    public static string? Tidy(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    public static string Join(IEnumerable<string> names) => $"[{string.Join(", ", names)}]";

    private static ArgumentException ToException(Refusal refusal) => new(refusal switch
    {
        TabulationRefusal.TooFewLists => "An estimate needs at least two lists.",
        TabulationRefusal.NobodyInTable => "The table has nobody in it.",
        TabulationRefusal.TooManyAgencies(var lists, var max, _) => $"A table can have {max} lists, and these are {lists}. Pool some.",
        TabulationRefusal.UnknownVariable(var name, var known) => $"There is no stratum variable '{name}'. There are {Join(known)}.",
        TabulationRefusal.TooManyStrata(_, var strata, var variables) => $"There can be at most {strata} strata and {variables} variables.",
        TabulationRefusal.StratumNeverKnown(var variables) => $"Nobody has a known level of all of {Join(variables)}.",
        LevelOutOfRange => "The level must be a proportion from 0.5 to 0.999.",
        KnowledgeRefusal.BoundTooLow(var observed) => $"MaxTotal must be above the {observed} people seen.",
        KnowledgeRefusal.BoundWithSeparateStrata => "MaxTotal cannot be used with a method that fits each stratum separately.",
        MethodRefusal.BoundOutOfRange(var observed) => $"The prior's bound must be above the {observed} people seen, and at most 1e12.",
        MethodRefusal.SweepsOutOfRange(var min, var max) => $"The sweeps must be from {min} to {max}.",
        MethodRefusal.TooManyListsForGraphs(var max) => $"Graphs can be averaged for at most {max} lists.",
        MethodRefusal.TooManyStrataForOneModel(var max) => $"One log-linear model can cover at most {max} strata.",
        ModelRefusal.FormulaTooLong(var max) => $"A formula can have at most {max} characters.",
        ModelRefusal.TooManyParameters(_, var max) => $"The formula has over {max} parameters.",
        ModelRefusal.UnreadableFormula(_, FormulaProblem.UnknownName(var name, var lists, var variables)) =>
            $"The formula names '{name}', which is not among the lists {Join(lists)} or the strata {Join(variables)}.",
        ModelRefusal.UnreadableFormula(var formula, var problem) => $"The formula '{formula}' cannot be read: {problem}.",
        _ => $"The data cannot be analysed with these options: {refusal}.",
    });
}
