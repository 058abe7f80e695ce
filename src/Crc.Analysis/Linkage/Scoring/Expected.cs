namespace Crc.Analysis.Linkage.Scoring;

/// <summary>An expected number of matches: the sum of some pairs' probabilities, with the sum of their squares.</summary>
internal readonly record struct Expected(double Count, double Squares)
{
    /// <summary>
    /// The count as a typical one of those pairs sees it, without itself. Otherwise a lone pair of twins would vouch for itself.
    /// </summary>
    public double Others => Count > 0 ? Math.Max(Count - (Squares / Count), 0) : 0;

    public static Expected operator +(Expected left, Expected right) => new(left.Count + right.Count, left.Squares + right.Squares);

    public static Expected One(double probability) => new(probability, probability * probability);
}
