using System.Runtime.CompilerServices;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Selection;

/// <summary>The hierarchical models that a search may visit. None has the term of all the lists, which the data cannot show.</summary>
internal sealed class ModelSpace
{
    private readonly int lists;
    private readonly Term[] factors;

    /// <param name="forced">Terms that every model must have. They bring the terms within them along.</param>
    public ModelSpace(CaptureTable table, ModelFormula? forced = null)
    {
        lists = table.Lists.Count;
        var everything = new Term((1 << lists) - 1, (1 << table.Variables.Count) - 1);
        factors = [.. everything.Factors()];
        var sizeOfEachStratum = (everything with { Lists = 0 }).Expand();
        Smallest = (forced ?? ModelFormula.Independence(lists)).With(sizeOfEachStratum).Hierarchical();
    }

    public ModelFormula Smallest { get; }

    /// <summary>The terms that the model can take next and stay hierarchical.</summary>
    public List<Term> Additions(ModelFormula model) =>
    [
        .. model.AllTerms()
            .SelectMany(term => factors.Select(term.Join))
            .Distinct()
            .Where(term => Bits.Count(term.Lists) < lists && !model.Has(term) && term.Margins().All(model.Has))
            .Order(),
    ];

    /// <summary>The terms that the model can lose and stay hierarchical.</summary>
    public List<Term> Removals(ModelFormula model) =>
        [.. model.AllTerms().Where(term => !Smallest.Has(term) && !model.AllTerms().Any(other => other != term && other.Contains(term)))];

    public List<Term> TwoWayTerms() => Additions(Smallest).FindAll(term => term.Order == 2);

    /// <summary>Every model with interactions of lists up to this order, in a sequence where most are next to a close relative.</summary>
    public List<ModelFormula> All(int highestOrder)
    {
        Term[] optional =
        [
            .. new Term((1 << lists) - 1)
                .Expand()
                .Where(term => term.Order <= Math.Min(highestOrder, lists - 1) && !Smallest.Has(term))
                .Order(),
        ];
        var prerequisites = Array.ConvertAll(
            optional,
            term => term.Margins().Select(margin => Array.IndexOf(optional, margin)).Where(index => index >= 0).Sum(index => 1L << index));

        var models = new List<ModelFormula>();
        Extend(Smallest, chosen: 0, first: 0);
        return models;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        void Extend(ModelFormula model, long chosen, int first)
        {
            models.Add(model);
            for (var index = first; index < optional.Length; index++)
            {
                if ((prerequisites[index] & ~chosen) == 0)
                {
                    Extend(model.With(optional[index]), chosen | (1L << index), index + 1);
                }
            }
        }
    }
}
