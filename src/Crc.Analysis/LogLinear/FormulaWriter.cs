using System.Runtime.CompilerServices;
using Crc.Analysis.Tables;

namespace Crc.Analysis.LogLinear;

/// <summary>
/// Writes formulas so that <see cref="FormulaParser"/> reads them back. It remembers each term's text, so it serves one thread.
/// </summary>
internal sealed class FormulaWriter(CaptureTable table)
{
    private readonly Dictionary<Term, Spelling> spellings = [];

    public string Name(Term term) => Spell(term).Name;

    public string Write(IEnumerable<Term> tie) => $"same({string.Join(", ", tie.Select(term => Spell(term).Alone))})";

    /// <summary>The shortest usual form, in which <c>A*B</c> stands for A, B and A:B.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public string Write(ModelFormula formula)
    {
        var terms = formula.Terms;
        var parts = new List<string>();
        Span<Term> expanded = new Term[terms.Length];
        var expandedCount = 0;
        for (var index = terms.Length - 1; index >= 0; index--)
        {
            if (AnyContains(expanded[..expandedCount], terms[index]))
            {
                continue;
            }

            var isComplete = CountWithin(terms[..(index + 1)], terms[index]) == (1 << terms[index].Order) - 1;
            parts.Add(isComplete ? Spell(terms[index]).Crossed : Spell(terms[index]).Alone);
            if (isComplete)
            {
                expanded[expandedCount++] = terms[index];
            }
        }

        parts.Reverse();
        return string.Join(" + ", formula.Ties.Count == 0 ? parts : [.. formula.Ties.Select(Write), .. parts]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public IReadOnlyList<string> Interactions(ModelFormula formula)
    {
        var names = new List<string>(formula.Terms.Length);
        foreach (var term in formula.Ties.Count == 0 ? formula.Terms : [.. formula.AllTerms().Order()])
        {
            if (term.Order > 1)
            {
                names.Add(Name(term));
            }
        }

        return names;
    }

    /// <summary>A name as a formula must spell it: in backticks when it holds one of the operators.</summary>
    public static string Quote(string name) => name.AsSpan().ContainsAny(FormulaParser.Operators) ? $"`{name}`" : name;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AnyContains(ReadOnlySpan<Term> terms, Term inner)
    {
        foreach (var term in terms)
        {
            if (term.Contains(inner))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CountWithin(ReadOnlySpan<Term> terms, Term outer)
    {
        var count = 0;
        foreach (var term in terms)
        {
            count += outer.Contains(term) ? 1 : 0;
        }

        return count;
    }

    private Spelling Spell(Term term)
    {
        if (!spellings.TryGetValue(term, out var spelling))
        {
            string[] names = [.. term.Names(table)];
            var quoted = Array.ConvertAll(names, Quote);
            spellings[term] = spelling = new(string.Join(':', names), string.Join(':', quoted), string.Join('*', quoted));
        }

        return spelling;
    }

    private sealed record Spelling(string Name, string Alone, string Crossed);
}
