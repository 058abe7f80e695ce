using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>
/// What is left of a model and its table to be fitted. When a term's overlap is empty its parameter is −∞, so its column and its cells
/// are taken out (Chan, Silverman and Vincent 2021).
/// </summary>
/// <param name="Parameters">How many the model has, those that are −∞ included.</param>
/// <param name="Included">1 for each observable cell that is not fixed at zero, else 0.</param>
/// <param name="Predicted">As <paramref name="Included"/>, with the unseen cells too.</param>
/// <param name="Empty">The columns whose overlap is empty.</param>
internal sealed record ModelLayout(Design Design, int Parameters, double[] Included, double[] Predicted, IReadOnlyList<TermColumn> Empty)
{
    /// <param name="products">Working space.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ModelLayout Create(ModelTable table, ModelFormula formula, HeterogeneityColumn[] heterogeneity, SymmetricMatrix products)
    {
        var columns = ColumnsOf(table, formula, heterogeneity);
        var predicted = table.Observable.AsSpan().ToArray();
        SetUnseen(predicted, table.Patterns, 1);
        var empty = new List<TermColumn>();
        foreach (var column in columns)
        {
            if (column is TermColumn { Total: 0 } emptyColumn)
            {
                empty.Add(emptyColumn);
            }
        }

        // Distinct interactions of lists on a whole table are independent of each other, which spares most searches two factorings.
        var mayOverlap = table.Source.Variables.Count > 0 || table.HasStructuralZeros || heterogeneity.Length > 0;
        columns = mayOverlap ? Independent(columns, table, predicted, products) : columns;
        var parameters = columns.Count;
        if (empty.Count > 0)
        {
            FixAtZero(empty, table.Patterns, predicted);
            columns.RemoveAll(static column => column.Total == 0);
            columns = mayOverlap ? Independent(columns, table, predicted, products) : columns;
        }

        var included = predicted.AsSpan().ToArray();
        SetUnseen(included, table.Patterns, 0);
        return new(new Design([.. columns], table.Strata, table.Patterns), parameters, included, predicted, empty);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Column> ColumnsOf(ModelTable table, ModelFormula formula, HeterogeneityColumn[] heterogeneity)
    {
        var columns = new List<Column>(formula.Terms.Length + 1) { table.ColumnsOf(default(Term))[0] };
        for (var tie = 0; tie < formula.Ties.Count; tie++)
        {
            columns.AddRange(table.ColumnsOf(formula.Ties[tie]));
        }

        foreach (var term in formula.Terms)
        {
            foreach (var column in table.ColumnsOf(term))
            {
                columns.Add(column);
            }
        }

        foreach (var column in heterogeneity)
        {
            columns.Add(column);
        }

        return columns;
    }

    /// <summary>Leaves out each column that only repeats, on these cells, what the earlier ones say.</summary>
    private static List<Column> Independent(List<Column> columns, ModelTable table, double[] cells, SymmetricMatrix products)
    {
        new Design([.. columns], table.Strata, table.Patterns).CrossProducts(cells, products);
        return products.Factor() ? columns : [.. columns.Where((_, index) => !products.IsRedundant(index))];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FixAtZero(List<TermColumn> empty, int patterns, double[] cells)
    {
        foreach (var column in empty)
        {
            foreach (var stratum in column.Strata)
            {
                foreach (var term in column.Terms)
                {
                    for (var pattern = term.Lists; pattern < patterns; pattern = (pattern + 1) | term.Lists)
                    {
                        cells[(stratum * patterns) + pattern] = 0;
                    }
                }
            }
        }
    }

    private static void SetUnseen(double[] cells, int patterns, double value)
    {
        for (var cell = 0; cell < cells.Length; cell += patterns)
        {
            cells[cell] = value;
        }
    }
}
