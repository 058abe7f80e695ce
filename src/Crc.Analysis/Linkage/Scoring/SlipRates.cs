using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>Fellegi and Sunter's m: how often two records of one person reach each level of agreement.</summary>
internal sealed class SlipRates
{
    // Each rate's prior is worth this many slips, so it holds only where the data can hardly tell a slip from a coincidence.
    private const double PriorSlips = 1.5;
    private const double TypicalSwapped = 0.005;
    private const double MinAgreement = 0.01;

    private readonly double[][] rates;
    private readonly double swapped;
    private readonly int surnameColumn;

    private SlipRates(double[][] rates, double swapped, int surnameColumn) =>
        (this.rates, this.swapped, this.surnameColumn) = (rates, swapped, surnameColumn);

    /// <summary>Rates for clerks far more careless than any we expect, to judge which pairs are not worth keeping.</summary>
    public static SlipRates Generous(EncodedRecords records)
    {
        const double AnySlip = 0.05;
        var rates = Enumerable.Range(0, AgreementPattern.Levels)
            .Select(level => (Agreement)level <= Agreement.Same ? 1 : AnySlip)
            .ToArray();
        return new SlipRates([.. Enumerable.Repeat(rates, records.Identifiers.Length)], AnySlip, records.SurnameColumn);
    }

    /// <summary>
    /// Posterior means, from the expected matches with each pattern. The priors are the typical rates, scaled by how careless these
    /// clerks are on the whole: where plain slips are many, so are the gross ones that cannot be seen.
    /// </summary>
    public static SlipRates From(EncodedRecords records, AgreementPattern[] patterns, Expected[] matches)
    {
        var counts = records.Identifiers.ToArray().Select(_ => new Expected[AgreementPattern.Levels]).ToArray();
        var (all, swaps) = (default(Expected), default(Expected));
        foreach (var (pattern, expected) in patterns.Zip(matches))
        {
            all += expected;
            swaps += pattern.NamesSwapped ? expected : default;
            for (var column = 0; column < counts.Length; column++)
            {
                counts[column][(int)pattern[column]] += expected;
            }
        }

        var slips = counts.Sum(levels => levels[(int)Agreement.OneApart..].Sum(expected => expected.Others));
        var typical = records.Identifiers.ToArray()
            .Sum(identifier => Enum.GetValues<Agreement>().Sum(level => TypicalRate(identifier, level)));
        var carelessness = (slips + PriorSlips) / ((typical * all.Others) + PriorSlips);
        return new SlipRates(
            [.. counts.Select((levels, column) => Rates(records.Identifiers[column], levels, carelessness))],
            Posterior(TypicalSwapped * carelessness, swaps.Others, all.Others),
            records.SurnameColumn);
    }

    /// <summary>The order of the names is one event for both of them, and is counted with the surname.</summary>
    public double Of(int column, AgreementPattern pattern) =>
        rates[column][(int)pattern[column]] * (column != surnameColumn ? 1 : pattern.NamesSwapped ? swapped : 1 - swapped);

    private static double[] Rates(Identifier identifier, Expected[] matches, double carelessness)
    {
        var filled = matches[(int)Agreement.Same..].Sum(expected => expected.Others);
        var rates = matches
            .Select((expected, level) => Posterior(TypicalRate(identifier, (Agreement)level) * carelessness, expected.Others, filled))
            .ToArray();
        rates[(int)Agreement.Same] = Math.Max(1 - rates.Sum(), MinAgreement);
        rates[(int)Agreement.Missing] = 1;
        return rates;
    }

    private static double Posterior(double prior, double slips, double pairs) =>
        prior * (slips + PriorSlips) / ((prior * pairs) + PriorSlips);

    // A judgement of ordinary clerical work, in which about one pair in six has a slip somewhere. People also move and marry,
    // but another forename is more likely a twin than a slip, until the data say otherwise.
    private static double TypicalRate(Identifier identifier, Agreement level) => (identifier.Kind, level) switch
    {
        (_, Agreement.Alias) => identifier.Field == Field.Surname ? 0.005 : 0,
        (IdentifierKind.Name, Agreement.OneApart) => 0.03,
        (IdentifierKind.Name, Agreement.Similar) => 0.01,
        (IdentifierKind.Name, Agreement.SameSound) => 0.001,
        (IdentifierKind.Name, Agreement.Different) => identifier.Field == Field.Surname ? 0.01 : 0.0005,
        (IdentifierKind.Letter, Agreement.Different) => 0.01,
        (IdentifierKind.Code, Agreement.OneApart) => 0.015,
        (IdentifierKind.Code, Agreement.Different) => identifier.IsPlace ? 0.05 : 0.005,
        (IdentifierKind.Date, Agreement.OneApart) => 0.03,
        (IdentifierKind.Date, Agreement.DayAndMonthTransposed or Agreement.YearOnly or Agreement.Similar) => 0.005,
        (IdentifierKind.Date, Agreement.Different) => 0.004,
        _ => 0,
    };
}
