using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// Fellegi and Sunter's u: the chance that two strangers agree as closely as a pair does, on values as common as the pair's.
/// It comes from all the people, never from the blocked pairs, which agree on something by construction.
/// </summary>
internal sealed class Coincidence
{
    private const int MinSamples = 150_000;
    private const int MaxSamples = 1_000_000;
    private const int SamplesPerValue = 20;
    private const double PriorPairs = 20;
    private const double MinChanceOfDiffering = 0.1;

    private readonly EncodedRecords records;
    private readonly Column[] columns;

    /// <param name="weights">The part of a person that each record is.</param>
    public Coincidence(EncodedRecords records, float[] weights)
    {
        this.records = records;
        columns = new Column[records.Identifiers.Length];
        var valueShares = new ValueShares(records, weights);
        Parallel.For(0, columns.Length, Cores.OneThreadEach(), column =>
        {
            var shares = valueShares.Of(column);
            var given = records.ColumnOf(records.Identifiers[column].Given);
            var givenShares = given < 0 ? shares : valueShares.Given(column, given, shares);
            columns[column] = new Column(shares, given, givenShares, SampleLevels(column, shares));
        });
    }

    public double Of(int first, int second, int column, AgreementPattern pattern)
    {
        var (own, agreement) = (columns[column], pattern[column]);
        if (agreement is Agreement.Missing or Agreement.Different)
        {
            return own.Levels[(int)agreement];
        }

        if (agreement == Agreement.Same && !pattern.NamesSwapped)
        {
            return own.Given >= 0 && pattern[own.Given] == Agreement.Same ? own.GivenShares[first] : own.Shares[first];
        }

        var (share, otherShare) = (own.Shares[first], columns[records.Opposite(column, pattern)].Shares[second]);
        return agreement switch
        {
            Agreement.Same => Math.Sqrt((double)share * otherShare),
            Agreement.Alias => Math.Max(Math.Max(share, otherShare), records.Identifiers[column].TypicalShare),
            _ => own.Levels[(int)agreement] * Math.Max(share, otherShare),
        };
    }

    /// <summary>The chance that a stranger has every identifier that this record has.</summary>
    public double OfDouble(int record)
    {
        var (itself, chance) = (records.Compare(record, record), 1.0);
        for (var column = 0; column < columns.Length; column++)
        {
            chance *= Of(record, record, column, itself);
        }

        return chance;
    }

    /// <summary>
    /// For <see cref="Agreement.Different"/>, its chance. For each near agreement, the number of neighbours that a value has at that
    /// level, which times the commoner value's share is the chance. One side is drawn from the distinct values and weighted back,
    /// since pairs of random records would hardly ever meet a rare name's neighbours.
    /// </summary>
    private double[] SampleLevels(int column, float[] shares)
    {
        var filled = Enumerable.Range(0, records.Count)
            .Where(record => records[record, column] != 0 && records.OriginalOf(record) == record)
            .ToArray();
        var values = filled
            .AggregateBy(record => records[record, column], (Record: 0, Count: 0), (seen, record) => (record, seen.Count + 1))
            .Select(value => (value.Key, Share: shares[value.Value.Record], Weight: (double)value.Value.Count / filled.Length))
            .ToArray();
        var wanted = Math.Clamp(SamplesPerValue * values.Length, MinSamples, MaxSamples);
        var samples = (int)Math.Min(wanted, (long)filled.Length * values.Length);

        var sampled = new double[AgreementPattern.Levels];
        var random = new Random(column);
        for (var sample = 0; sample < samples; sample++)
        {
            var (record, other) = (filled[(long)sample * filled.Length / samples], values[random.Next(values.Length)]);
            var agreement = records.CompareValues(column, records[record, column], other.Key);
            sampled[(int)agreement] += other.Weight * values.Length / samples / Math.Max(shares[record], other.Share);
        }

        // On a short list the only near pairs are the true matches, so the sample counts for as much as the pairs behind it.
        var sharing = values.Sum(value => value.Weight * value.Share);
        var pairsPerNeighbour = Math.Min((double)filled.Length * filled.Length, samples) * sharing;
        var levels = new double[AgreementPattern.Levels];
        for (var level = 0; level < levels.Length; level++)
        {
            var typical = TypicalNeighbours(records.Identifiers[column].Kind, (Agreement)level);
            levels[level] = typical * ((sampled[level] * pairsPerNeighbour) + PriorPairs) / ((typical * pairsPerNeighbour) + PriorPairs);
        }

        levels[(int)Agreement.Different] = Math.Max(1 - (sharing * (1 + levels.Sum())), MinChanceOfDiffering);
        levels[(int)Agreement.Missing] = 1;
        return levels;
    }

    private static double TypicalNeighbours(IdentifierKind kind, Agreement level) => (kind, level) switch
    {
        (IdentifierKind.Name, Agreement.OneApart or Agreement.Similar or Agreement.SameSound) => 1,
        (IdentifierKind.Code, Agreement.OneApart) => 5,
        (IdentifierKind.Date, Agreement.OneApart) => 30,
        (IdentifierKind.Date, Agreement.DayAndMonthTransposed) => 0.4,
        (IdentifierKind.Date, Agreement.YearOnly) => 2,
        (IdentifierKind.Date, Agreement.Similar) => 50,
        _ => 0,
    };

    private sealed record Column(float[] Shares, int Given, float[] GivenShares, double[] Levels);
}
