namespace Crc.Analysis.Linkage.Scoring;

/// <summary>An expected number of matches: the sum of some pairs' probabilities, with the sum of their squares.</summary>
internal readonly record struct ExpectedCount(double Count, double Squares)
{
    /// <summary>
    /// The leave-one-out count, which omits a typical one of the pairs. Otherwise a lone pair of twins would be evidence for itself.
    /// </summary>
    public double LeaveOneOut => Count > 0 ? Math.Max(Count - (Squares / Count), 0) : 0;

    public static ExpectedCount operator +(ExpectedCount left, ExpectedCount right) =>
        new(left.Count + right.Count, left.Squares + right.Squares);

    public static ExpectedCount FromProbability(double probability, int pairs) =>
        new(pairs * probability, pairs * probability * probability);
}
