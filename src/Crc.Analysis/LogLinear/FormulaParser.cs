using System.Buffers;
using Crc.Analysis.Tables;

namespace Crc.Analysis.LogLinear;

/// <summary>
/// Reads R's notation: <c>A*B</c>, <c>A:B</c>, <c>(A + B + C)^2</c>, a dot for all the lists, and <c>same(A:B, C:D)</c> for a tie.
/// Names are matched against the table's own, longest first, so one with spaces needs no quotes.
/// </summary>
internal sealed class FormulaParser
{
    public static readonly SearchValues<char> Operators = SearchValues.Create("+*:^(),");

    private const int MaxFormulaLength = 20_000;
    private const int DeepestBracket = 10;
    private const int MaxTerms = 1024;

    private readonly string text;
    private readonly CaptureTable table;
    private readonly List<Term[]> ties = [];
    private int position;
    private int depth;
    private string? problem;

    private FormulaParser(string text, CaptureTable table) => (this.text, this.table) = (text, table);

    private ReadOnlySpan<char> Rest => text.AsSpan(position).TrimStart();

    public static Outcome<ModelFormula> Parse(string text, CaptureTable table)
    {
        if (text.Length > MaxFormulaLength)
        {
            return new Refusal($"A formula can have at most {MaxFormulaLength:N0} characters. Write A*B*C in place of its seven terms.");
        }

        var parser = new FormulaParser(text, table);
        var terms = parser.Sum();
        if (!parser.Rest.IsEmpty)
        {
            parser.Fail($"'{parser.Rest}' does not follow from what comes before it. Join terms with +, * or :");
        }

        return parser.problem is null
            ? ModelFormula.Of(table.Lists.Count, terms, parser.ties)
            : new Refusal($"The formula '{text}' cannot be read: {parser.problem}.");
    }

    private HashSet<Term> Sum()
    {
        var terms = new HashSet<Term>();
        do
        {
            terms.UnionWith(TakeTie() ? [] : Product());
        }
        while (Take('+'));
        return Limited(terms);
    }

    private HashSet<Term> Product()
    {
        var terms = Interaction();
        while (Take('*'))
        {
            terms = Cross(terms, Interaction());
        }

        return terms;
    }

    private HashSet<Term> Interaction()
    {
        var terms = Power();
        while (Take(':'))
        {
            terms = Join(terms, Power());
        }

        return terms;
    }

    private HashSet<Term> Power()
    {
        var terms = Primary();
        if (!Take('^'))
        {
            return terms;
        }

        var exponent = Enumerable.Range(1, 9).FirstOrDefault(digit => Take((char)('0' + digit)));
        return exponent == 0
            ? Fail("^ needs a number from 1 to 9 after it, as in (A + B + C)^2")
            : Enumerable.Repeat(terms, exponent).Aggregate(Cross);
    }

    private HashSet<Term> Primary()
    {
        if (TakeName() is { } factor)
        {
            return [factor];
        }

        if (Take('('))
        {
            var terms = ++depth > DeepestBracket ? Fail("it has too many brackets within brackets") : Sum();
            depth--;
            return Take(')') ? terms : Fail("a bracket is not closed");
        }

        var word = Rest[..(Rest.IndexOfAny(Operators) is >= 0 and var end ? end : Rest.Length)].Trim().ToString();
        return word switch
        {
            "." when Take('.') => [.. Enumerable.Range(0, table.Lists.Count).Select(Term.OfList)],
            "1" when Take('1') => [],
            "" => Fail($"a name is missing. {Choices()}"),
            _ => Fail($"there is no list or stratum variable named {word}. {Choices()}"),
        };
    }

    private bool TakeTie()
    {
        if (!Rest.StartsWith("same", StringComparison.OrdinalIgnoreCase) || !Rest[4..].TrimStart().StartsWith('(') || depth > 0)
        {
            return false;
        }

        position = text.IndexOf('(', position) + 1;
        depth++;
        var tied = new List<Term>();
        do
        {
            tied.AddRange(Interaction());
        }
        while (Take(','));
        depth--;

        if (!Take(')') || tied.Count < 2)
        {
            Fail("same needs two or more terms, as in same(A:B, C:D)");
        }
        else if (tied.Distinct().Count() < tied.Count || ties.Any(tie => tie.Intersect(tied).Any()))
        {
            Fail("a term is tied twice. Put all the terms that share a parameter in one same(...)");
        }
        else if (tied.Any(term => term.Variables != tied[0].Variables))
        {
            Fail("the terms of one same(...) must have the same stratum variables");
        }

        ties.Add([.. tied]);
        return true;
    }

    private Term? TakeName()
    {
        var spellings = table.Lists.Select((name, list) => (Name: name, Term: Term.OfList(list)))
            .Concat(table.Variables.Select((name, variable) => (Name: name, Term: Term.OfVariable(variable))))
            .SelectMany(factor => new[] { factor with { Name = $"`{factor.Name}`" }, factor })
            .OrderByDescending(factor => factor.Name.Length);
        foreach (var comparison in new[] { StringComparison.Ordinal, StringComparison.OrdinalIgnoreCase })
        {
            foreach (var (name, term) in spellings)
            {
                if (Rest.StartsWith(name, comparison) && Rest[name.Length..].TrimStart() is var after
                    && (after.IsEmpty || Operators.Contains(after[0])))
                {
                    position = text.Length - after.Length;
                    return term;
                }
            }
        }

        return null;
    }

    private bool Take(char symbol)
    {
        var isNext = Rest.StartsWith(symbol);
        position = isNext ? text.Length - Rest.Length + 1 : position;
        return isNext;
    }

    private HashSet<Term> Cross(HashSet<Term> left, HashSet<Term> right) => Limited([.. left, .. right, .. Join(left, right)]);

    private HashSet<Term> Join(HashSet<Term> left, HashSet<Term> right) => Limited([.. left.SelectMany(term => right.Select(term.Join))]);

    private HashSet<Term> Limited(HashSet<Term> terms) =>
        terms.Count <= MaxTerms ? terms : Fail($"it stands for more than {MaxTerms:N0} terms. Use fewer interactions");

    private string Choices() => $"The lists are {string.Join(", ", table.Lists)}" + (table.Variables.Count > 0
        ? $", and the stratum variables are {string.Join(", ", table.Variables)}"
        : ". A stratum variable can be named only when the analysis is stratified by it");

    /// <summary>Keeps the first problem and skips to the end, so that every level of the descent unwinds by itself.</summary>
    private HashSet<Term> Fail(string cause)
    {
        problem ??= cause;
        position = text.Length;
        return [];
    }
}
