using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>The part of a column's u-probabilities that does not depend on who is who, and so serves every round of a linkage.</summary>
/// <param name="Given">The column that goes far to predict this one, or -1.</param>
/// <param name="Joint">The combinations of this column's values with those of that one, if there is one.</param>
internal sealed record ColumnProfile(DistinctValues Values, NeighbourSample Sample, int Given, DistinctValues? Joint)
{
    public static ColumnProfile[] ComputeAll(EncodedRecords records, CancellationToken cancellation) =>
        Batches.Map(records.Identifiers.Length, size: 1, batch => Compute(records, column: batch.Start), cancellation);

    private static ColumnProfile Compute(EncodedRecords records, int column)
    {
        var given = records.ColumnOf(records.Identifiers[column].Given);
        long Both(int record) => records[record, column] == 0 ? 0 : ((long)records[record, column] * int.MaxValue) + records[record, given];

        var values = new DistinctValues(records.Count, record => records[record, column]);
        var joint = given < 0 ? null : new DistinctValues(records.Count, Both);
        return new ColumnProfile(values, new NeighbourSample(records, column, values), given, joint);
    }
}
