namespace Crc.Analysis.Tables;

/// <summary>The people of one stratum, counted by the lists that they are on. It copies what it is given, so it never changes.</summary>
public sealed class Stratum
{
    /// <summary>Creates a stratum from its counts.</summary>
    /// <param name="levels">One for each of the table's stratum variables.</param>
    /// <param name="counts">In the order of <see cref="Counts"/>.</param>
    /// <exception cref="ArgumentException">A count is negative, or the first is not 0.</exception>
    public Stratum(IReadOnlyList<string> levels, IReadOnlyList<long> counts)
    {
        ArgumentNullException.ThrowIfNull(levels);
        ArgumentNullException.ThrowIfNull(counts);
        Levels = [.. levels];
        Counts = [.. counts];
        if (Counts is not [0, ..] || Counts.Any(count => count < 0))
        {
            throw new ArgumentException("No count can be negative, and the unseen cell must hold 0.", nameof(counts));
        }
    }

    /// <summary>One for each of the table's stratum variables.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>
    /// The people on each combination of lists. Bit i of the index stands for list i, so index 5 holds those who are on the first and
    /// third lists and no other. Index 0 is the unseen cell, and holds 0.
    /// </summary>
    public IReadOnlyList<long> Counts { get; }

    /// <summary>The people with exactly this capture pattern.</summary>
    internal long Count(CapturePattern pattern) => Counts[pattern.Mask];

    internal Stratum WithCounts(IReadOnlyList<long> counts) => new(Levels, counts);
}
