namespace Crc.Tests.Support;

/// <summary>How well a linkage found the pairs of records that are truly one person.</summary>
internal sealed record PairwiseScore(double Precision, double Recall)
{
    public double F1 => 2 * Precision * Recall / (Precision + Recall);

    /// <param name="records">Each record's true person, and the person it was linked to.</param>
    public static PairwiseScore Compute(IReadOnlyCollection<(int True, int Found)> records)
    {
        double Pairs<TKey>(Func<(int True, int Found), TKey> key)
            where TKey : notnull => records.CountBy(key).Sum(group => group.Value * (group.Value - 1.0) / 2);

        var right = Pairs(record => record);
        return new PairwiseScore(right / Pairs(record => record.Found), right / Pairs(record => record.True));
    }
}
