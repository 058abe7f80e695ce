namespace Crc.Analysis.LogLinear;

/// <summary>The terms of a log-linear model. The intercept is understood.</summary>
internal sealed class ModelFormula
{
    private readonly Term[] terms;

    private ModelFormula(Term[] terms, IReadOnlyList<Term[]> ties) => (this.terms, Ties) = (terms, ties);

    /// <summary>The terms that have parameters of their own, in order. No tied term is among them.</summary>
    public ReadOnlySpan<Term> Terms => terms;

    /// <summary>Groups of terms that share one parameter.</summary>
    public IReadOnlyList<Term[]> Ties { get; }

    public static ModelFormula Independence(int lists) => Create(lists, [], []);

    /// <summary>Every list gets its main effect unless a tie holds it.</summary>
    public static ModelFormula Create(int lists, IEnumerable<Term> terms, IReadOnlyList<Term[]> ties) =>
        new ModelFormula([], ties).With(Enumerable.Range(0, lists).Select(Term.FromList).Concat(terms));

    public bool Has(Term term) => Array.IndexOf(terms, term) >= 0 || IsTied(term);

    public ModelFormula With(IEnumerable<Term> added) => added.Aggregate(this, (formula, term) => formula.With(term));

    public ModelFormula With(Term term)
    {
        var position = terms.Length;
        while (position > 0 && terms[position - 1].CompareTo(term) >= 0)
        {
            position--;
        }

        var isPresent = (position < terms.Length && terms[position] == term) || IsTied(term);
        return isPresent ? this : new([.. Terms[..position], term, .. Terms[position..]], Ties);
    }

    public ModelFormula Without(Term term) => new(Array.FindAll(terms, other => other != term), Ties);

    /// <summary>Free and tied terms together.</summary>
    public IEnumerable<Term> AllTerms() => terms.Concat(Ties.SelectMany(tie => tie));

    /// <summary>This model with every term that its terms contain.</summary>
    public ModelFormula Hierarchical() => With(AllTerms().SelectMany(term => term.Expand()));

    private bool IsTied(Term term)
    {
        for (var index = 0; index < Ties.Count; index++)
        {
            if (Array.IndexOf(Ties[index], term) >= 0)
            {
                return true;
            }
        }

        return false;
    }
}
