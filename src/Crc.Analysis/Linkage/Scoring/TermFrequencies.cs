using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>For each record, the relative frequency of its value in a column: the chance that some other person has it too.</summary>
/// <param name="weights">The part of a person that each record is, so that someone seen ten times counts once.</param>
internal sealed class TermFrequencies(EncodedRecords records, float[] weights)
{
    // The prior, which is the identifier's typical frequency, is worth this many people. It matters only on tiny lists.
    private const double PriorPeople = 20;
    private const double DaysInYear = 365.25;
    private const int TypicalSpanOfYears = 50;

    public float[] Compute(int column, DistinctValues values)
    {
        var identifier = records.Identifiers[column];
        var counts = values.Count(weights);
        var people = counts.Sum();
        var discount = Discount(counts);
        return values.Spread(identifier.Kind == IdentifierKind.Date
            ? DateFrequencies(values.Values, counts, people)
            : place => Smoothed(counts[place], discount, identifier.TypicalFrequency, people));
    }

    /// <summary>The same among the people who have the record's value in another column, such as a forename among women.</summary>
    /// <param name="joint">The combinations of the two columns' values.</param>
    public float[] ComputeGiven(DistinctValues joint, DistinctValues given, float[] overall)
    {
        var counts = joint.Count(weights);
        var discount = Discount(counts);
        var groups = new double[given.Values.Count];
        for (var record = 0; record < records.Count; record++)
        {
            groups[given.PlaceOf(record)] += joint.PlaceOf(record) == DistinctValues.Blank ? 0 : weights[record];
        }

        var frequencies = new float[records.Count];
        for (var record = 0; record < records.Count; record++)
        {
            if (joint.PlaceOf(record) is not DistinctValues.Blank and var place)
            {
                frequencies[record] = (float)Smoothed(counts[place], discount, overall[record], groups[given.PlaceOf(record)]);
            }
        }

        return frequencies;
    }

    /// <summary>
    /// For each record, the share of the people with its surname who have its forename too, where that is far more than the forename's
    /// frequency explains, and otherwise 0. Names go together in communities, so some whole names are much commoner than their parts.
    /// </summary>
    public float[] ComputeCommonNames(float[] forenames)
    {
        var shares = new float[records.Count];
        foreach (var family in Runs(0..records.Count, records.SurnameColumn))
        {
            var people = People(family);
            foreach (var name in Runs(family, records.ForenameColumn))
            {
                // The person who is being compared is not a namesake.
                var share = UnlessHeaped(forenames[name.Start], People(name) - 1, people);
                shares.AsSpan(name).Fill(share > forenames[name.Start] ? (float)share : 0);
            }
        }

        return shares;
    }

    /// <summary>The records are in order of surname and then forename, so those that share a name stand together.</summary>
    private IEnumerable<Range> Runs(Range within, int column)
    {
        for (int start = within.Start.Value, end = start; start < within.End.Value; start = end)
        {
            while (end < within.End.Value && records[end, column] == records[start, column])
            {
                end++;
            }

            yield return start..end;
        }
    }

    private double People(Range range)
    {
        var people = 0.0;
        foreach (var weight in weights.AsSpan(range))
        {
            people += weight;
        }

        return people;
    }

    private static double Smoothed(double count, double discount, double prior, double people) =>
        (Math.Max(count, 1) - discount + (PriorPeople * prior)) / (people + PriorPeople);

    /// <summary>
    /// A value seen once is rarer than one in n, the more so the more such values there are (Ney, Essen and Kneser 1994).
    /// </summary>
    private static double Discount(double[] counts)
    {
        var once = counts.Count(count => count is > 0 and < 1.5);
        var twice = counts.Count(count => count is >= 1.5 and < 2.5);
        return (once + 1.0) / (once + (2 * twice) + 2);
    }

    /// <summary>The smoothed frequency, unless far more people have the value than chance allows, as with a clerk's default.</summary>
    private static double UnlessHeaped(double smooth, double count, double people) =>
        count > (smooth * people) + (4 * Math.Sqrt(smooth * people)) + 3 ? count / people : smooth;

    /// <summary>Most dates occur once or never, so their own counts say little: the year's share is spread over its days.</summary>
    private static Func<int, double> DateFrequencies(IReadOnlyList<long> dates, double[] counts, double people)
    {
        Dictionary<int, double> CountBy(Func<int, int> part) => Enumerable.Range(0, dates.Count)
            .AggregateBy(place => part((int)dates[place]), 0.0, (sum, place) => sum + counts[place])
            .ToDictionary();

        var years = CountBy(DateDigits.Year);
        var days = CountBy(DateDigits.MonthAndDay);
        var withBirthday = days.Where(day => !DateDigits.IsPartial(day.Key)).Sum(day => day.Value);
        return place =>
        {
            var date = (int)dates[place];
            var year = DateDigits.Year(date);
            var day = DateDigits.MonthAndDay(date);
            var nearby = (years.GetValueOrDefault(year - 1) + years[year] + years.GetValueOrDefault(year + 1)) / 3;
            var yearShare = UnlessHeaped((nearby + (PriorPeople / TypicalSpanOfYears)) / (people + PriorPeople), years[year], people);
            if (DateDigits.IsPartial(date))
            {
                return yearShare;
            }

            var dayShare = day == DateDigits.FirstOfJanuary
                ? Math.Max((days[day] + 1) / (withBirthday + PriorPeople), 1 / DaysInYear)
                : UnlessHeaped(1 / DaysInYear, days[day], withBirthday);
            return UnlessHeaped(yearShare * dayShare, counts[place], people);
        };
    }
}
