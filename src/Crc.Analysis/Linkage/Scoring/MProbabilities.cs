using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// The m-probabilities of Fellegi and Sunter (1969): the probability that two records of one person reach each level of agreement.
/// </summary>
internal sealed class MProbabilities
{
    // Each prior is worth this many slips, so it matters only where the data can hardly tell a slip from a chance agreement.
    private const double PriorSlips = 1.5;
    private const double TypicalSwapped = 0.005;
    private const double MinAgreement = 0.01;

    private readonly double[][] byColumnAndLevel;
    private readonly double swapped;
    private readonly int surnameColumn;

    private MProbabilities(double[][] byColumnAndLevel, double swapped, int surnameColumn)
    {
        this.byColumnAndLevel = byColumnAndLevel;
        this.swapped = swapped;
        this.surnameColumn = surnameColumn;
    }

    /// <summary>For clerks far more careless than any we expect. A pair that is improbable even with these is not worth keeping.</summary>
    public static MProbabilities CreateGenerous(EncodedRecords records)
    {
        const double AnySlip = 0.05;
        var byLevel = Enumerable.Range(0, AgreementPattern.Levels)
            .Select(level => (Agreement)level <= Agreement.Same ? 1 : AnySlip)
            .ToArray();
        return new MProbabilities([.. Enumerable.Repeat(byLevel, records.Identifiers.Length)], AnySlip, records.SurnameColumn);
    }

    /// <summary>
    /// The M step of EM. It gives posterior means, from the expected number of matches with each pattern. The priors are typical
    /// values, scaled by how careless these clerks are overall: where small slips are many, so are the large ones that cannot be seen.
    /// </summary>
    public static MProbabilities Estimate(EncodedRecords records, AgreementPattern[] patterns, ExpectedCount[] matches)
    {
        var counts = records.Identifiers.ToArray().Select(_ => new ExpectedCount[AgreementPattern.Levels]).ToArray();
        var all = default(ExpectedCount);
        var swaps = default(ExpectedCount);
        foreach (var (pattern, expected) in patterns.Zip(matches))
        {
            all += expected;
            swaps += pattern.NamesSwapped ? expected : default;
            for (var column = 0; column < counts.Length; column++)
            {
                counts[column][(int)pattern[column]] += expected;
            }
        }

        var slips = counts.Sum(levels => levels[(int)Agreement.OneApart..].Sum(expected => expected.LeaveOneOut));
        var typical = records.Identifiers.ToArray()
            .Sum(identifier => Enum.GetValues<Agreement>().Sum(level => TypicalM(identifier, level)));
        var carelessness = (slips + PriorSlips) / ((typical * all.LeaveOneOut) + PriorSlips);
        return new MProbabilities(
            [.. counts.Select((levels, column) => EstimateColumn(records.Identifiers[column], levels, carelessness))],
            PosteriorMean(TypicalSwapped * carelessness, swaps.LeaveOneOut, all.LeaveOneOut),
            records.SurnameColumn);
    }

    /// <summary>The m-probability of a pattern's agreement in one column.</summary>
    public double Probability(int column, AgreementPattern pattern)
    {
        // Whether the names are swapped is one event for both of them, so it is counted once, with the surname.
        var orderOfNames = pattern.NamesSwapped ? swapped : 1 - swapped;
        return byColumnAndLevel[column][(int)pattern[column]] * (column == surnameColumn ? orderOfNames : 1);
    }

    private static double[] EstimateColumn(Identifier identifier, ExpectedCount[] matches, double carelessness)
    {
        var filled = matches[(int)Agreement.Same..].Sum(expected => expected.LeaveOneOut);
        var byLevel = matches
            .Select((expected, level) =>
                PosteriorMean(TypicalM(identifier, (Agreement)level) * carelessness, expected.LeaveOneOut, filled))
            .ToArray();
        byLevel[(int)Agreement.Same] = Math.Max(1 - byLevel.Sum(), MinAgreement);
        byLevel[(int)Agreement.Missing] = 1;
        return byLevel;
    }

    private static double PosteriorMean(double prior, double slips, double pairs) =>
        prior * (slips + PriorSlips) / ((prior * pairs) + PriorSlips);

    // These are a judgement of ordinary clerical work, in which about one pair in six has a slip. People also move and marry,
    // but another forename is more likely a twin than a slip, until the data say otherwise.
    private static double TypicalM(Identifier identifier, Agreement level) => (identifier.Kind, level) switch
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
