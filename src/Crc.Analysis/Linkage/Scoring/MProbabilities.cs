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

    // Where the other identifiers say by themselves who is who, the data are believed sooner: no prior outweighs this many pairs.
    private const double MaxPriorPairs = 100;
    private const double BitsToIdentify = 19;

    private readonly EncodedRecords records;
    private readonly double[][] byColumnAndLevel;
    private readonly double swapped;

    private MProbabilities(EncodedRecords records, double[][] byColumnAndLevel, double swapped)
    {
        this.records = records;
        this.byColumnAndLevel = byColumnAndLevel;
        this.swapped = swapped;
    }

    /// <summary>For clerks far more careless than any we expect. A pair that is improbable even with these is not worth keeping.</summary>
    public static MProbabilities CreateGenerous(EncodedRecords records)
    {
        const double AnySlip = 0.05;
        var byLevel = Enumerable.Range(0, AgreementPattern.Levels)
            .Select(level => (Agreement)level < Agreement.OneApart ? 1 : AnySlip)
            .ToArray();
        return new MProbabilities(records, [.. Enumerable.Repeat(byLevel, records.Identifiers.Length)], AnySlip);
    }

    /// <summary>
    /// The M step of EM. It gives posterior means, from the expected number of matches with each pattern. The priors are typical
    /// values, scaled by how careless these clerks are overall: where small slips are many, so are the large ones that cannot be seen.
    /// </summary>
    /// <param name="learnt">The columns to estimate. The others keep their priors.</param>
    public static MProbabilities Estimate(EncodedRecords records, int[] learnt, AgreementPattern[] patterns, ExpectedCount[] matches)
    {
        var counts = records.Identifiers.ToArray().Select(_ => new ExpectedCount[AgreementPattern.Levels]).ToArray();
        var all = default(ExpectedCount);
        var swaps = default(ExpectedCount);
        foreach (var (pattern, expected) in patterns.Zip(matches))
        {
            all += expected;
            swaps += pattern.NamesSwapped ? expected : default;
            foreach (var column in learnt)
            {
                counts[column][(int)pattern[column]] += expected;
            }
        }

        var slips = counts.Sum(levels => Enum.GetValues<Agreement>().Where(IsCareless).Sum(level => levels[(int)level].LeaveOneOut));
        var typical = learnt.Sum(column =>
            Enum.GetValues<Agreement>().Where(IsCareless).Sum(level => TypicalM(records.Identifiers[column], level)));
        var carelessness = (slips + PriorSlips) / ((typical * all.LeaveOneOut) + PriorSlips);

        // Slips that cannot be seen are not assumed to be more than typical, since each one assumed puts many strangers in doubt.
        double CarelessnessIn(int column) => learnt.Contains(column) ? carelessness : Math.Min(carelessness, 1);
        return new MProbabilities(
            records,
            [.. counts.Select((levels, column) => EstimateColumn(records, column, levels, CarelessnessIn(column)))],
            PosteriorMean(TypicalSwapped * carelessness, swaps.LeaveOneOut, all.LeaveOneOut, double.MaxValue));
    }

    /// <summary>The m-probability of a pattern's agreement in one column.</summary>
    public double Probability(int column, AgreementPattern pattern)
    {
        // Whether the names are swapped is one event for both of them, so it is counted once, with the surname.
        var orderOfNames = pattern.NamesSwapped ? swapped : 1 - swapped;
        return byColumnAndLevel[column][(int)pattern[column]] * (column == records.SurnameColumn ? orderOfNames : 1);
    }

    /// <summary>A list may have nicknames, second names or default birthdays by custom, which says nothing of its clerks' care.</summary>
    private static bool IsCareless(Agreement level) =>
        level is >= Agreement.OneApart and not (Agreement.Variant or Agreement.PartOfName or Agreement.YearOnly) && !IsOfPartialDate(level);

    private static bool IsOfPartialDate(Agreement level) => level is Agreement.SameYear or Agreement.NearYear or Agreement.OtherYear;

    private static double[] EstimateColumn(EncodedRecords records, int column, ExpectedCount[] matches, double carelessness)
    {
        var byLevel = new double[AgreementPattern.Levels];
        byLevel[(int)Agreement.Missing] = 1;

        // Whether a record has a whole date is no evidence, so the levels of partial dates add up to one by themselves.
        foreach (var levels in Enum.GetValues<Agreement>().Where(level => level != Agreement.Missing).GroupBy(IsOfPartialDate))
        {
            var pairs = levels.Sum(level => matches[(int)level].LeaveOneOut);
            foreach (var level in levels)
            {
                var prior = TypicalM(records.Identifiers[column], level) * (IsOfPartialDate(level) ? 1 : carelessness);
                var isPlainToSee = records.BitsWithout(column) >= BitsToIdentify || !IsCareless(level);
                byLevel[(int)level] =
                    PosteriorMean(prior, matches[(int)level].LeaveOneOut, pairs, isPlainToSee ? MaxPriorPairs : double.MaxValue);
            }

            var agreement = levels.Key ? Agreement.SameYear : Agreement.Same;
            byLevel[(int)agreement] = Math.Max(1 - levels.Sum(level => byLevel[(int)level]), MinAgreement);
        }

        return byLevel;
    }

    private static double PosteriorMean(double prior, double slips, double pairs, double maxPriorPairs)
    {
        var priorPairs = Math.Min(PriorSlips / prior, maxPriorPairs);
        return prior == 0 ? 0 : (slips + (prior * priorPairs)) / (pairs + priorPairs);
    }

    // These are a judgement of ordinary clerical work, in which about one pair in six has a slip. People also move and marry,
    // but another forename is more likely a twin than a slip, until the data say otherwise.
    private static double TypicalM(Identifier identifier, Agreement level) => (identifier.Kind, level) switch
    {
        (_, Agreement.Alias) => identifier.Field == Field.Surname ? 0.005 : 0,
        (IdentifierKind.Name, Agreement.OneApart) => 0.03,
        (IdentifierKind.Name, Agreement.Variant or Agreement.PartOfName) => 0.005,
        (IdentifierKind.Name, Agreement.Similar) => 0.01,
        (IdentifierKind.Name, Agreement.SameSound) => 0.001,
        (IdentifierKind.Name, Agreement.Different) => identifier.Field == Field.Surname ? 0.01 : 0.0005,
        (IdentifierKind.Letter, Agreement.Different) => 0.01,
        (IdentifierKind.Code, Agreement.OneApart) => 0.015,
        (IdentifierKind.Code, Agreement.Different) => identifier.IsPlace ? 0.05 : 0.005,
        (IdentifierKind.Date, Agreement.OneApart) => 0.03,
        (IdentifierKind.Date, Agreement.DayAndMonthTransposed or Agreement.YearOnly or Agreement.Similar) => 0.005,
        (IdentifierKind.Date, Agreement.Different) => 0.004,
        (IdentifierKind.Date, Agreement.NearYear) => 0.05,
        (IdentifierKind.Date, Agreement.OtherYear) => 0.01,
        _ => 0,
    };
}
