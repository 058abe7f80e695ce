using Crc.Analysis.Concurrency;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// The u-probabilities of Fellegi and Sunter (1969): the probability that the records of two different people reach a level of agreement.
/// They are adjusted for term frequency, so agreement on a rare value has a smaller u. They are estimated from all the people, and never
/// from the candidate pairs, which agree on something because of blocking.
/// </summary>
internal sealed class UProbabilities
{
    private readonly EncodedRecords records;
    private readonly Column[] columns;
    private readonly NumberDensity? density;
    private readonly float[]? commonNames;

    /// <param name="weights">The part of a person that each record is.</param>
    /// <param name="density">Null when there is no shared number.</param>
    public UProbabilities(EncodedRecords records, ColumnProfile[] profiles, float[] weights, NumberDensity? density)
    {
        this.records = records;
        this.density = density;
        columns = new Column[profiles.Length];
        var termFrequencies = new TermFrequencies(records, weights);
        Parallel.For(0, columns.Length, Cores.OneThreadEach(), column =>
        {
            var (values, sample, given, joint) = profiles[column];
            var frequencies = termFrequencies.Compute(column, values);
            var givenFrequencies = joint is null ? frequencies : termFrequencies.ComputeGiven(joint, profiles[given].Values, frequencies);
            columns[column] = new Column(frequencies, given, givenFrequencies, sample.EstimateLevels(frequencies));
        });
        var hasBothNames = records.SurnameColumn >= 0 && records.ForenameColumn >= 0;
        commonNames = hasBothNames ? termFrequencies.ComputeCommonNames(columns[records.ForenameColumn].Frequencies) : null;
    }

    /// <summary>The u-probability of the agreement that two records have in one column.</summary>
    public double Probability(int first, int second, int column, AgreementPattern pattern)
    {
        var own = columns[column];
        var agreement = pattern[column];
        if (agreement is Agreement.Missing or Agreement.Different or Agreement.OtherYear)
        {
            return own.Levels[(int)agreement];
        }

        if (column == records.NumberColumn)
        {
            return OfNumbers(first, second, column, agreement);
        }

        if (agreement == Agreement.Same && !pattern.NamesSwapped)
        {
            var alone = own.Given >= 0 && pattern[own.Given] == Agreement.Same ? own.GivenFrequencies[first] : own.Frequencies[first];
            var isWholeName = column == records.ForenameColumn && commonNames is not null && pattern[records.SurnameColumn] == agreement;
            return isWholeName ? Math.Max(alone, commonNames![first]) : alone;
        }

        var frequency = own.Frequencies[first];
        var otherFrequency = columns[records.Opposite(column, pattern)].Frequencies[second];
        return agreement switch
        {
            // A record that has its whole name in one field has no frequency for the other.
            Agreement.Same when frequency == 0 || otherFrequency == 0 => frequency + otherFrequency,
            Agreement.Same => Math.Sqrt((double)frequency * otherFrequency),
            Agreement.SameYear or Agreement.NearYear =>
                Math.Min(YearsSpanned(records[first, column], records[second, column], agreement) * Math.Max(frequency, otherFrequency), 1),
            Agreement.Alias => Math.Max(Math.Max(frequency, otherFrequency), records.Identifiers[column].TypicalFrequency),
            _ => own.Levels[(int)agreement] * Math.Max(frequency, otherFrequency),
        };
    }

    /// <summary>The probability that a given stranger is a look-alike, who has every identifier that this record has.</summary>
    public double LookAlikeProbability(int record)
    {
        var itself = records.Compare(record, record);
        var probability = 1.0;
        for (var column = 0; column < columns.Length; column++)
        {
            probability *= Probability(record, record, column, itself);
        }

        return probability;
    }

    /// <summary>How many years' worth of births reach this agreement with a partial date.</summary>
    private static double YearsSpanned(int first, int second, Agreement agreement)
    {
        if (agreement == Agreement.NearYear)
        {
            return 2 * DateDigits.NearYears;
        }

        // An age straddles two years of birth, and two ages that were taken at another time of year.
        bool IsWholeYear(int date) => DateDigits.IsPartial(date) && !DateDigits.IsMonth(date);
        return IsWholeYear(first) && IsWholeYear(second) && (DateDigits.IsAge(first) || DateDigits.IsAge(second)) ? 2
            : IsWholeYear(first) || IsWholeYear(second) ? 1
            : 1.0 / 12;
    }

    /// <summary>The term frequency of an issued number would only count its holder's own records that have a slip elsewhere.</summary>
    private double OfNumbers(int first, int second, int column, Agreement agreement) => agreement == Agreement.Same
        ? Math.Max(density!.CanCoincide ? columns[column].Frequencies[first] : 0, density.ChanceOfSame(records[first, column]))
        : Math.Max(density!.ChanceOfOneApart(records[first, column]), density.ChanceOfOneApart(records[second, column]));

    /// <param name="Frequencies">For each record, the term frequency of its value.</param>
    /// <param name="Given">The column that goes far to predict this one, or -1.</param>
    /// <param name="GivenFrequencies">The term frequencies among the people who agree in that column.</param>
    /// <param name="Levels">From <see cref="NeighbourSample.EstimateLevels"/>.</param>
    private sealed record Column(float[] Frequencies, int Given, float[] GivenFrequencies, double[] Levels);
}
