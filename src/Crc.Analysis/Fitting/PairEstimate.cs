using Crc.Analysis.Intervals;
using Crc.Analysis.Tables;

namespace Crc.Analysis.Fitting;

/// <summary>The estimates from two lists alone, which take them to be independent.</summary>
/// <param name="Petersen">Null when the lists share nobody.</param>
/// <param name="Chapman">
/// Chapman (1951), with the symmetric interval from Seber's (1970) variance. It can fall below the people seen.
/// </param>
internal sealed record PairEstimate(IReadOnlyList<string> Lists, long First, long Second, long Both, double? Petersen, Estimate Chapman)
{
    public static IReadOnlyList<PairEstimate> All(CaptureTable table, Confidence confidence)
    {
        var pooled = table.Pooled();
        long[] sizes = [.. pooled.Lists.Select((_, list) => pooled.SizeOf(list))];
        PairEstimate ComputePair(CapturePattern pair) =>
            Compute(pooled.ListsIn(pair), sizes[pair.Lists.First()], sizes[pair.Lists.Last()], pooled.OnAllOf(pair), confidence);

        return [.. CapturePattern.Pairs(sizes.Length).Select(ComputePair)];
    }

    /// <summary>Chapman's estimate with the profile interval, which never falls below the people seen. The lists must overlap.</summary>
    public Estimate WithProfileInterval(Confidence confidence)
    {
        var observed = First + Second - Both;
        var hidden = (double)(First - Both) * (Second - Both) / Both;
        var logError = Math.Sqrt((1.0 / Both) + (1.0 / (First - Both + 1)) + (1.0 / (Second - Both + 1)));
        var interval = new LikelihoodCurve(unseen => Complete(unseen), observed, hidden, 0, logError).ProfileInterval(confidence);
        return Estimate.Around(Chapman.Value, interval);
    }

    public static PairEstimate Compute(IReadOnlyList<string> lists, long first, long second, long both, Confidence confidence)
    {
        var chapman = ((first + 1.0) * (second + 1.0) / (both + 1.0)) - 1;
        var variance = (first + 1.0) * (second + 1.0) * (first - both) * (second - both) / ((both + 1.0) * (both + 1.0) * (both + 2.0));
        var margin = confidence.Z * Math.Sqrt(variance);
        double? petersen = both > 0 ? (double)first * second / both : null;
        return new(lists, first, second, both, petersen, new(chapman, chapman - margin, chapman + margin));
    }

    /// <summary>
    /// Independence has a closed form, which holds even when one list lies within the other and no iteration would converge.
    /// </summary>
    private CompletedFit Complete(double unseen)
    {
        var total = First + Second - Both + unseen;
        var notFirst = Second - Both + unseen;
        var notSecond = First - Both + unseen;
        double Part(double count, double row, double column) => count > 0 ? count * Math.Log(count * total / (row * column)) : 0;

        var half = Part(Both, First, Second) + Part(First - Both, First, notSecond) + Part(Second - Both, notFirst, Second)
            + Part(unseen, notFirst, notSecond);
        return new(2 * half, notFirst * notSecond / total);
    }
}
