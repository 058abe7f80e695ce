using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>
/// A design matrix X that is never written out. The product of two terms' columns is the column of their union, so every entry of
/// X'WX is a margin of W, and one <see cref="Lattice"/> pass for each stratum yields them all.
/// </summary>
/// <remarks>A vector over cells runs stratum by stratum, each indexed by capture pattern. Column 0 is the intercept.</remarks>
internal sealed class Design
{
    private readonly Entry[] entries;
    private readonly int[] firstEntries;
    private readonly int termColumns;

    /// <param name="columns">Those of terms first, then any for heterogeneity.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Design(Column[] columns, int strata, int patterns)
    {
        Columns = columns;
        Strata = strata;
        Patterns = patterns;
        firstEntries = new int[strata + 1];
        for (; termColumns < columns.Length && columns[termColumns] is TermColumn column; termColumns++)
        {
            foreach (var stratum in column.Strata)
            {
                firstEntries[stratum] += column.Terms.Length;
            }
        }

        // A counting sort by stratum: each boundary starts at its stratum's end, and has moved to the start once it is filled.
        for (var stratum = 1; stratum <= strata; stratum++)
        {
            firstEntries[stratum] += firstEntries[stratum - 1];
        }

        entries = new Entry[firstEntries[strata]];
        for (var index = termColumns - 1; index >= 0; index--)
        {
            var column = (TermColumn)columns[index];
            foreach (var stratum in column.Strata)
            {
                foreach (var term in column.Terms)
                {
                    entries[--firstEntries[stratum]] = new(index, term.Lists);
                }
            }
        }
    }

    public Column[] Columns { get; }

    public int Strata { get; }

    public int Patterns { get; }

    public int Size => Columns.Length;

    /// <summary>Xβ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Predict(ReadOnlySpan<double> coefficients, Span<double> predictors)
    {
        predictors.Clear();
        for (var stratum = 0; stratum < Strata; stratum++)
        {
            var cells = predictors.Slice(stratum * Patterns, Patterns);
            foreach (var entry in EntriesOf(stratum))
            {
                cells[entry.Lists] += coefficients[entry.Column];
            }

            Lattice.SumSubsets(cells);
            for (var column = termColumns; column < Size; column++)
            {
                Vectors.AddScaled(cells, coefficients[column], ValuesOf(column));
            }
        }
    }

    /// <summary>X'v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Totals(ReadOnlySpan<double> values, Span<double> totals)
    {
        totals.Clear();
        Span<double> margins = stackalloc double[Patterns];
        for (var stratum = 0; stratum < Strata; stratum++)
        {
            values.Slice(stratum * Patterns, Patterns).CopyTo(margins);
            AddTotals(stratum, margins, totals);
        }
    }

    /// <summary>The lower triangle of X'WX.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CrossProducts(ReadOnlySpan<double> weights, SymmetricMatrix products)
    {
        products.Reset(Size);
        Span<double> margins = stackalloc double[Patterns];
        for (var stratum = 0; stratum < Strata; stratum++)
        {
            var cells = weights.Slice(stratum * Patterns, Patterns);
            cells.CopyTo(margins);
            Lattice.SumSupersets(margins);
            var stratumEntries = EntriesOf(stratum);
            foreach (var first in stratumEntries)
            {
                var row = products.Row(first.Column);
                foreach (var second in stratumEntries)
                {
                    if ((uint)second.Column >= (uint)row.Length)
                    {
                        break;
                    }

                    row[second.Column] += margins[first.Lists | second.Lists];
                }
            }

            for (var column = termColumns; column < Size; column++)
            {
                Vectors.Multiply(cells, ValuesOf(column), margins);
                AddTotals(stratum, margins, products.Row(column));
            }
        }
    }

    /// <summary>Adds a multiple of the row of X that belongs to a stratum's unseen cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddUnseenRow(int stratum, double multiple, Span<double> sum)
    {
        foreach (var entry in EntriesOf(stratum))
        {
            sum[entry.Column] += entry.Lists == 0 ? multiple : 0;
        }
    }

    /// <summary>A weighted sum of the strata's unseen cells, with the standard error of its logarithm by the delta method.</summary>
    public (double Hidden, double LogError) UnseenSum(double[] fitted, double[] weights, SymmetricMatrix information)
    {
        var gradient = new double[Size];
        for (var stratum = 0; stratum < Strata; stratum++)
        {
            AddUnseenRow(stratum, weights[stratum] * fitted[stratum * Patterns], gradient);
        }

        // The derivative with respect to the intercept is the sum itself.
        var hidden = gradient[0];
        return (hidden, hidden > 0 ? Math.Sqrt(information.InverseForm(gradient)) / hidden : 0);
    }

    /// <summary>Adds one stratum's part of X'v, for as many columns as there are totals. It overwrites the values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTotals(int stratum, Span<double> values, Span<double> totals)
    {
        for (var column = termColumns; column < totals.Length; column++)
        {
            totals[column] += Vectors.Dot(values, ValuesOf(column));
        }

        Lattice.SumSupersets(values);
        foreach (var entry in EntriesOf(stratum))
        {
            totals[entry.Column] += values[entry.Lists];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<Entry> EntriesOf(int stratum) => entries.AsSpan(firstEntries[stratum]..firstEntries[stratum + 1]);

    private double[] ValuesOf(int column) => ((HeterogeneityColumn)Columns[column]).ByPattern;

    private readonly record struct Entry(int Column, int Lists);
}
