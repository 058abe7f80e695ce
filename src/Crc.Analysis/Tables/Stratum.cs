namespace Crc.Analysis.Tables;

/// <summary>The people of one stratum, counted by the lists that they are on. It copies what it is given, so it never changes.</summary>
internal sealed class Stratum
{
    /// <param name="counts">None is negative, and the first, which is the unseen cell, is 0.</param>
    public Stratum(IReadOnlyList<string> levels, IReadOnlyList<long> counts)
    {
        Levels = [.. levels];
        Counts = [.. counts];
        if (Counts is not [0, ..] || Counts.Any(count => count < 0))
        {
            throw new ArgumentException("No count can be negative, and the unseen cell must hold 0.", nameof(counts));
        }
    }

    /// <summary>One for each of the table's stratum variables.</summary>
    public IReadOnlyList<string> Levels { get; }

    /// <summary>Indexed by <see cref="CapturePattern.Mask"/>.</summary>
    public IReadOnlyList<long> Counts { get; }

    /// <summary>The people with exactly this capture pattern.</summary>
    public long Count(CapturePattern pattern) => Counts[pattern.Mask];

    public Stratum WithCounts(IReadOnlyList<long> counts) => new(Levels, counts);
}
