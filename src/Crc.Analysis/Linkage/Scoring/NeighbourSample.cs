using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// Random pairs of one column's values, which show how often strangers agree in part. One side of each pair is drawn from the distinct
/// values and then reweighted, since random pairs of records would hardly ever include a rare name's neighbours.
/// </summary>
internal sealed class NeighbourSample
{
    private const int MinSamples = 150_000;
    private const int MaxSamples = 1_000_000;
    private const int SamplesPerValue = 20;
    private const double PriorPairs = 20;
    private const double MinDisagreement = 0.1;
    private const double TypicalOtherYear = 0.85;

    private readonly IdentifierKind kind;
    private readonly int filledRecords;
    private readonly Value[] values;
    private readonly int samples;
    private readonly List<Neighbours> neighbours = [];

    public NeighbourSample(EncodedRecords records, int column, DistinctValues distinct)
    {
        kind = records.Identifiers[column].Kind;
        var filled = Enumerable.Range(0, records.Count).Where(IsFilled).ToArray();
        filledRecords = filled.Length;
        values = Tally(filled, distinct);
        var wanted = Math.Clamp(SamplesPerValue * values.Length, MinSamples, MaxSamples);
        samples = (int)Math.Min(wanted, (long)filled.Length * values.Length);

        var random = new Random(column);
        for (var sample = 0; sample < samples; sample++)
        {
            var record = filled[(long)sample * filled.Length / samples];
            var other = values[random.Next(values.Length)];
            var agreement = records.CompareValues(column, records[record, column], other.Cell);
            if (TypicalNeighbours(kind, agreement) > 0)
            {
                neighbours.Add(new Neighbours(record, other, agreement));
            }
        }

        bool IsFilled(int record) =>
            records[record, column] is not 0 and var cell
            && records.OriginalOf(record) == record
            && (kind != IdentifierKind.Date || !DateDigits.IsPartial(cell));
    }

    /// <summary>
    /// For <see cref="Agreement.Different"/>, this gives the u-probability. For each partial agreement, it gives the number of
    /// neighbours that a value has at that level. That number, times the frequency of the commoner value, is the u-probability.
    /// </summary>
    /// <param name="frequencies">For each record, the term frequency of its value.</param>
    public double[] EstimateLevels(float[] frequencies)
    {
        var sampled = new double[AgreementPattern.Levels];
        foreach (var (record, other, agreement) in neighbours)
        {
            sampled[(int)agreement] += other.Share * values.Length / samples / Math.Max(frequencies[record], frequencies[other.Holder]);
        }

        // On a short list the only near pairs are the true matches, so the sample counts for as much as the pairs behind it.
        var sharing = values.Sum(value => value.Share * frequencies[value.Holder]);
        var pairsPerNeighbour = Math.Min((double)filledRecords * filledRecords, samples) * sharing;
        var levels = new double[AgreementPattern.Levels];
        for (var level = 0; level < levels.Length; level++)
        {
            var typical = TypicalNeighbours(kind, (Agreement)level);
            levels[level] = typical * ((sampled[level] * pairsPerNeighbour) + PriorPairs) / ((typical * pairsPerNeighbour) + PriorPairs);
        }

        levels[(int)Agreement.Different] = Math.Max(1 - (sharing * (1 + levels.Sum())), MinDisagreement);
        levels[(int)Agreement.OtherYear] = TypicalOtherYear;
        levels[(int)Agreement.Missing] = 1;
        return levels;
    }

    private static Value[] Tally(int[] filled, DistinctValues distinct)
    {
        var counts = new int[distinct.Values.Count];
        var holders = new List<int>();
        foreach (var record in filled)
        {
            if (counts[distinct.PlaceOf(record)]++ == 0)
            {
                holders.Add(record);
            }
        }

        return
        [
            .. from holder in holders
               let place = distinct.PlaceOf(holder)
               select new Value((int)distinct.Values[place], holder, (double)counts[place] / filled.Length),
        ];
    }

    private static double TypicalNeighbours(IdentifierKind kind, Agreement level) => (kind, level) switch
    {
        (IdentifierKind.Name, Agreement.OneApart or Agreement.Similar or Agreement.SameSound) => 1,
        (IdentifierKind.Name, Agreement.Variant or Agreement.PartOfName) => 1,
        (IdentifierKind.Code, Agreement.OneApart) => 5,
        (IdentifierKind.Date, Agreement.OneApart) => 30,
        (IdentifierKind.Date, Agreement.DayAndMonthTransposed) => 0.4,
        (IdentifierKind.Date, Agreement.YearOnly) => 2,
        (IdentifierKind.Date, Agreement.Similar) => 50,
        _ => 0,
    };

    /// <param name="Holder">One of the records that have the value.</param>
    /// <param name="Share">The share of the filled records that have it.</param>
    private readonly record struct Value(int Cell, int Holder, double Share);

    private readonly record struct Neighbours(int Record, Value Other, Agreement Agreement);
}
