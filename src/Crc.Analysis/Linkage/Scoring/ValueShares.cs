using System.Runtime.InteropServices;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>For each record, the chance that some other person has its value in a column.</summary>
/// <param name="weights">The part of a person that each record is, so that someone seen ten times counts once.</param>
internal sealed class ValueShares(EncodedRecords records, float[] weights)
{
    // How many people's worth of belief goes to the identifier's typical commonness. It matters only on tiny lists.
    private const double PriorPeople = 20;
    private const double DaysInYear = 365.25;
    private const int TypicalSpanOfYears = 50;

    public float[] Of(int column)
    {
        var identifier = records.Identifiers[column];
        var counts = Count(column, record => records[record, column]);
        var people = counts.Values.Sum();
        var discount = Discount(counts);
        var share = identifier.Kind == IdentifierKind.Date
            ? DateShares(column, counts, people)
            : value => Smoothed(counts[value], discount, identifier.TypicalShare, people);
        var shares = counts.Keys.ToDictionary(value => value, share);
        return ForEachRecord(column, record => shares[records[record, column]]);
    }

    /// <summary>The same among the people who have the record's value in another column, such as a forename among women.</summary>
    public float[] Given(int column, int given, float[] overall)
    {
        long Both(int record) => ((long)records[record, column] * int.MaxValue) + records[record, given];
        var joint = Count(column, Both);
        var groups = Count(column, record => records[record, given]);
        var discount = Discount(joint);
        return ForEachRecord(column, record => Smoothed(joint[Both(record)], discount, overall[record], groups[records[record, given]]));
    }

    private static double Smoothed(double count, double discount, double prior, double people) =>
        (Math.Max(count, 1) - discount + (PriorPeople * prior)) / (people + PriorPeople);

    /// <summary>
    /// A value seen once is rarer than one in n, the more so the more such values there are (Ney, Essen and Kneser 1994).
    /// </summary>
    private static double Discount(Dictionary<long, double> counts)
    {
        var (once, twice) = (counts.Values.Count(count => count < 1.5), counts.Values.Count(count => count is >= 1.5 and < 2.5));
        return (once + 1.0) / (once + (2 * twice) + 2);
    }

    /// <summary>The smooth share, unless far more people have the value than chance allows: then it is a clerk's stand-in.</summary>
    private static double UnlessHeaped(double smooth, double count, double people) =>
        count > (smooth * people) + (4 * Math.Sqrt(smooth * people)) + 3 ? count / people : smooth;

    /// <summary>Most dates occur once or never, so their own counts say little: the year's share is spread over its days.</summary>
    private Func<long, double> DateShares(int column, Dictionary<long, double> counts, double people)
    {
        var years = Count(column, record => DateDigits.Year(records[record, column]));
        var days = Count(column, record => DateDigits.MonthAndDay(records[record, column]));
        return date =>
        {
            var (year, day) = (DateDigits.Year((int)date), DateDigits.MonthAndDay((int)date));
            var nearby = (years.GetValueOrDefault(year - 1) + years[year] + years.GetValueOrDefault(year + 1)) / 3;
            var yearShare = UnlessHeaped((nearby + (PriorPeople / TypicalSpanOfYears)) / (people + PriorPeople), years[year], people);
            var dayShare = day == DateDigits.FirstOfJanuary
                ? Math.Max((days[day] + 1) / (people + PriorPeople), 1 / DaysInYear)
                : UnlessHeaped(1 / DaysInYear, days[day], people);
            return UnlessHeaped(yearShare * dayShare, counts[date], people);
        };
    }

    private Dictionary<long, double> Count(int column, Func<int, long> keyOf)
    {
        var counts = new Dictionary<long, double>();
        for (var record = 0; record < records.Count; record++)
        {
            if (records[record, column] != 0)
            {
                CollectionsMarshal.GetValueRefOrAddDefault(counts, keyOf(record), out _) += weights[record];
            }
        }

        return counts;
    }

    private float[] ForEachRecord(int column, Func<int, double> share)
    {
        var shares = new float[records.Count];
        for (var record = 0; record < shares.Length; record++)
        {
            shares[record] = records[record, column] == 0 ? 0 : (float)share(record);
        }

        return shares;
    }
}
