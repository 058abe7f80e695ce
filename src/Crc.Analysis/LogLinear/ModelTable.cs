using System.Collections.Concurrent;
using Crc.Analysis.Tables;

namespace Crc.Analysis.LogLinear;

/// <summary>A capture table laid out for fitting, with all that its models have in common. Threads may share it.</summary>
internal sealed class ModelTable
{
    private readonly double[] margins;
    private readonly TermColumn[]?[] listColumns;
    private readonly ConcurrentDictionary<Term, TermColumn[]>? stratumColumns;

    /// <param name="impossible">The structural zeros, as indexes into <see cref="Counts"/>.</param>
    public ModelTable(CaptureTable source, Heterogeneity? heterogeneity = null, IReadOnlyCollection<int>? impossible = null)
    {
        Source = source;
        Heterogeneity = heterogeneity;
        Observed = source.Observed;
        Lists = source.Lists.Count;
        Strata = source.Strata.Count;
        Patterns = 1 << Lists;
        Counts = new double[Strata * Patterns];
        Occupied = new double[Counts.Length];
        Observable = new double[Counts.Length];
        for (var cell = 0; cell < Counts.Length; cell++)
        {
            Counts[cell] = source.Strata[cell / Patterns].Counts[cell % Patterns];
            Occupied[cell] = Counts[cell] > 0 ? 1 : 0;
            Observable[cell] = cell % Patterns == 0 || impossible?.Contains(cell) == true ? 0 : 1;
        }

        Cells = (int)Observable.Sum();
        margins = [.. Counts];
        for (var stratum = 0; stratum < Strata; stratum++)
        {
            Lattice.SumSupersets(margins.AsSpan(stratum * Patterns, Patterns));
        }

        HeterogeneityColumns = HeterogeneityColumn.Create(heterogeneity, source);
        listColumns = new TermColumn[Patterns][];
        stratumColumns = source.Variables.Count > 0 ? [] : null;
    }

    public CaptureTable Source { get; }

    public Heterogeneity? Heterogeneity { get; }

    public long Observed { get; }

    public int Lists { get; }

    public int Strata { get; }

    public int Patterns { get; }

    /// <summary>How many cells are observable.</summary>
    public int Cells { get; }

    /// <summary>Stratum by stratum, each indexed by capture pattern.</summary>
    public double[] Counts { get; }

    /// <summary>1 for each cell with somebody in it, else 0.</summary>
    public double[] Occupied { get; }

    /// <summary>1 for each cell that is neither unseen nor a structural zero, else 0.</summary>
    public double[] Observable { get; }

    public HeterogeneityColumn[] HeterogeneityColumns { get; }

    public bool HasStructuralZeros => Cells < Strata * (Patterns - 1);

    public TermColumn[] ColumnsOf(Term term) => term.Variables == 0
        ? listColumns[term.Lists] ??= ColumnsOf([term])
        : stratumColumns!.GetOrAdd(term, static (key, table) => table.ColumnsOf([key]), this);

    /// <summary>
    /// One column for each combination of levels. The first level comes last, so that when lower terms make one column redundant it
    /// is that one, and the first level is the reference.
    /// </summary>
    public TermColumn[] ColumnsOf(Term[] tied)
    {
        var groups = Source.GroupStrata([.. Bits.Members(tied[0].Variables)]);
        int FirstLevels(int[] strata) => Bits.Members(tied[0].Variables)
            .Count(variable => Source.Strata[strata[0]].Levels[variable] == Source.Strata[0].Levels[variable]);
        double Total(int[] strata) => strata.Sum(stratum => tied.Sum(term => margins[(stratum * Patterns) + term.Lists]));

        return [.. groups.OrderBy(FirstLevels).Select(strata => new TermColumn(tied, strata, Total(strata)))];
    }
}
