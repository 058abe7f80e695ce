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
    private const int MaxBracketDepth = 10;
    private const int MaxTerms = 1024;

    private readonly string text;
    private readonly CaptureTable table;
    private readonly List<Term[]> ties = [];
    private int position;
    private int depth;
    private FormulaProblem? problem;

    private FormulaParser(string text, CaptureTable table)
    {
        this.text = text;
        this.table = table;
    }

    private ReadOnlySpan<char> Rest => text.AsSpan(position).TrimStart();

    public static Outcome<ModelFormula> Parse(string text, CaptureTable table)
    {
        if (text.Length > MaxFormulaLength)
        {
            return new ModelRefusal.FormulaTooLong(MaxFormulaLength);
        }

        var parser = new FormulaParser(text, table);
        var terms = parser.Sum();
        if (!parser.Rest.IsEmpty)
        {
            parser.Fail(new FormulaProblem.UnexpectedText(parser.Rest.ToString()));
        }

        return parser.problem is null
            ? ModelFormula.Create(table.Lists.Count, terms, parser.ties)
            : new ModelRefusal.UnreadableFormula(text, parser.problem);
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
            ? Fail(new FormulaProblem.MissingExponent())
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
            var terms = ++depth > MaxBracketDepth ? Fail(new FormulaProblem.TooManyBrackets()) : Sum();
            depth--;
            return Take(')') ? terms : Fail(new FormulaProblem.UnclosedBracket());
        }

        var word = Rest[..(Rest.IndexOfAny(Operators) is >= 0 and var end ? end : Rest.Length)].Trim().ToString();
        return word switch
        {
            "." when Take('.') => [.. Enumerable.Range(0, table.Lists.Count).Select(Term.FromList)],
            "1" when Take('1') => [],
            "" => Fail(new FormulaProblem.MissingName(table.Lists, table.Variables)),
            _ => Fail(new FormulaProblem.UnknownName(word, table.Lists, table.Variables)),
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
            Fail(new FormulaProblem.TieTooShort());
        }
        else if (tied.Distinct().Count() < tied.Count || ties.Any(tie => tie.Intersect(tied).Any()))
        {
            Fail(new FormulaProblem.TermTiedTwice());
        }
        else if (tied.Any(term => term.Variables != tied[0].Variables))
        {
            Fail(new FormulaProblem.TieMixesVariables());
        }

        ties.Add([.. tied]);
        return true;
    }

    private Term? TakeName()
    {
        var spellings = table.Lists.Select((name, list) => (Name: name, Term: Term.FromList(list)))
            .Concat(table.Variables.Select((name, variable) => (Name: name, Term: Term.FromVariable(variable))))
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
        terms.Count <= MaxTerms ? terms : Fail(new FormulaProblem.TooManyTerms(MaxTerms));

    /// <summary>Keeps the first problem and skips to the end, so that every level of the descent unwinds by itself.</summary>
    private HashSet<Term> Fail(FormulaProblem cause)
    {
        problem ??= cause;
        position = text.Length;
        return [];
    }
}
