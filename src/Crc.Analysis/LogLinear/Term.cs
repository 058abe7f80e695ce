using System.Numerics;
using Crc.Analysis.Tables;

namespace Crc.Analysis.LogLinear;

/// <summary>A main effect or an interaction, as the lists and the stratum variables that it joins: one bit for each.</summary>
internal readonly record struct Term(int Lists, int Variables = 0) : IComparable<Term>
{
    public int Order => BitOperations.PopCount((uint)Lists) + BitOperations.PopCount((uint)Variables);

    public static Term FromList(int list) => new(1 << list);

    public static Term FromVariable(int variable) => new(0, 1 << variable);

    public bool Contains(Term other) => (Lists & other.Lists) == other.Lists && (Variables & other.Variables) == other.Variables;

    public Term Join(Term other) => new(Lists | other.Lists, Variables | other.Variables);

    /// <summary>The main effects that this term joins, lists first.</summary>
    public IEnumerable<Term> Factors() => Bits.Members(Lists).Select(FromList).Concat(Bits.Members(Variables).Select(FromVariable));

    /// <summary>The terms one order below, which a hierarchical model must hold before it takes this one.</summary>
    public IEnumerable<Term> Margins()
    {
        var whole = this;
        return Order < 2 ? [] : Factors().Select(factor => new Term(whole.Lists ^ factor.Lists, whole.Variables ^ factor.Variables));
    }

    /// <summary>This term and every term within it: what <c>A*B*C</c> stands for.</summary>
    public IEnumerable<Term> Expand()
    {
        var variables = Variables;
        return Bits.SubsetsOf(Lists)
            .SelectMany(lists => Bits.SubsetsOf(variables).Select(subset => new Term(lists, subset)))
            .Where(term => term.Order > 0);
    }

    public IEnumerable<string> Names(CaptureTable table) =>
        table.ListsIn(new(Lists)).Concat(Bits.Members(Variables).Select(variable => table.Variables[variable]));

    /// <summary>Lower orders first, then in column order: A:B, A:C, B:C.</summary>
    public int CompareTo(Term other)
    {
        if (Order != other.Order)
        {
            return Order - other.Order;
        }

        var (mine, theirs) = Variables == other.Variables ? (Lists, other.Lists) : (other.Variables, Variables);
        var firstDifference = (mine ^ theirs) & -(mine ^ theirs);
        return firstDifference == 0 ? 0 : (mine & firstDifference) != 0 ? -1 : 1;
    }
}
