using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.LogLinear;
using Crc.Analysis.Tables;

namespace Crc.Analysis.SingleList;

/// <summary>Estimates how many people a list never saw from how many it saw once, twice and so on.</summary>
internal static class SingleListEstimator
{
    private const int FewSeenTwice = 10;

    public static Outcome<SingleListResult> Run(IReadOnlyList<ContactFrequency> frequencies, double level = Confidence.DefaultLevel)
    {
        if (frequencies.Any(frequency => frequency.People < 0 || (frequency.Contacts < 1 && frequency.People > 0)))
        {
            return new Refusal("Contacts must be 1 or more, and no count can be negative. People with no contact are what is estimated.");
        }

        List<ContactFrequency> counted =
        [
            .. frequencies.GroupBy(frequency => frequency.Contacts, frequency => frequency.People)
                .Select(rows => new ContactFrequency(rows.Key, rows.Sum()))
                .Where(frequency => frequency.People > 0)
                .OrderBy(frequency => frequency.Contacts),
        ];
        var confidence = Confidence.Of(level);
        return confidence.IsRefused ? confidence.Refusal
            : counted.Count == 0 ? new Refusal("There is nobody on the list. Give the number of people seen once, twice and so on.")
            : Run(counted, confidence.Value);
    }

    /// <param name="onceAMonth">
    /// Whether all of a person's contacts in a month count as one, so that a single episode is not a recapture.
    /// </param>
    public static IReadOnlyList<ContactFrequency> FrequenciesOf(CaptureHistories histories, int agency, bool onceAMonth) =>
    [
        .. histories.People
            .Select(person => person.Contacts.Where(contact => contact.Agency == agency).Select(contact => contact.Month))
            .CountBy(months => onceAMonth && months.Any() ? Math.Max(1, months.OfType<DateOnly>().Distinct().Count()) : months.Count())
            .Where(entry => entry.Key > 0)
            .Select(entry => new ContactFrequency(entry.Key, entry.Value)),
    ];

    private static SingleListResult Run(List<ContactFrequency> frequencies, Confidence confidence)
    {
        long Seen(int times) => frequencies.Find(frequency => frequency.Contacts == times)?.People ?? 0;
        var (observed, once, twice) = (frequencies.Sum(frequency => frequency.People), Seen(1), Seen(2));
        var truncated = TruncatedPoisson.Fit(frequencies);
        var (poisson, fit) = (truncated?.Total(confidence), truncated?.Test());
        var chao = twice > 0 ? Chao(observed, once, twice, confidence) : null;
        var zelterman = once > 0 && twice > 0 ? Zelterman(observed, once, twice, confidence) : null;
        var headline = chao is not null ? new Headline(chao, "Chao's lower bound from the people seen once and twice")
            : poisson is not null ? new Headline(poisson, "the zero-truncated Poisson estimate")
            : null;
        return new(
            frequencies,
            observed,
            confidence.Level,
            poisson,
            zelterman,
            chao,
            truncated?.Mean,
            fit,
            headline,
            [.. Warnings(headline, twice, fit)]);
    }

    /// <summary>Chao (1987), with her variance.</summary>
    private static Estimate Chao(double observed, double once, double twice, Confidence confidence)
    {
        var (hidden, ratio) = (once * once / (2 * twice), once / twice);
        var variance = twice * ((Math.Pow(ratio, 4) / 4) + Math.Pow(ratio, 3) + (ratio * ratio / 2));
        return Estimate.Of(observed + hidden, confidence.LogNormal(observed, hidden, variance));
    }

    /// <summary>
    /// Zelterman (1988), with Böhning's (2008) variance, which allows for chance in the number seen as well as in the rate.
    /// </summary>
    private static Estimate Zelterman(double observed, double once, double twice, Confidence confidence)
    {
        var rate = 2 * twice / once;
        var seen = 1 - Math.Exp(-rate);
        var slope = observed * (1 - seen) / (seen * seen);
        var variance = slope * (1 + (slope * rate * rate * ((1 / once) + (1 / twice))));
        return Estimate.Of(observed / seen, confidence.LogNormal(observed, (observed / seen) - observed, variance));
    }

    private static IEnumerable<Warning> Warnings(Headline? headline, long twice, GoodnessOfFit? fit)
    {
        if (headline is null)
        {
            yield return new(
                WarningKind.NoEstimate,
                "There is no estimate. Nobody was seen more than once, so the list says nothing about whom it missed.");
            yield break;
        }

        if (fit?.P < ModelScore.PoorFit)
        {
            yield return new(
                WarningKind.PoorFit,
                "The Poisson distribution fits poorly: some people make contact more readily than others. Its estimate is then too low, "
                + "and Chao's and Zelterman's are the safer ones.");
        }

        if (twice < FewSeenTwice)
        {
            yield return new(
                WarningKind.ThinOverlap,
                $"Fewer than {FewSeenTwice} people were seen exactly twice, so the estimates are unstable.");
        }

        yield return new(
            WarningKind.Untestable,
            "One list covers only people who could have come to it. The method assumes that one contact makes the next neither more nor "
            + "less likely. Follow-up appointments break that assumption, and make the estimate too low.");
    }
}
