using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// How relatives agree on two identifiers that they share more often than strangers, but not as a rule. Some give the same telephone or
/// insurance number, those who register together get consecutive numbers, and identical twins are of one sex.
/// </summary>
internal sealed class Kinship
{
    /// <summary>The typical values are worth this many pairs of relatives.</summary>
    public const double PriorPairs = 10;

    private const double TypicalSameNumber = 0.005;
    private const double TypicalNextNumber = 0.02;
    private const double TypicalSameSex = 0.7;

    private readonly int numberColumn;
    private readonly int sexColumn;
    private readonly double[] byNumber = new double[AgreementPattern.Levels];
    private readonly double[] bySex = new double[AgreementPattern.Levels];

    /// <summary>The M step of EM. With no patterns it gives the starting values.</summary>
    /// <param name="twins">The expected number of pairs of twins with each pattern.</param>
    /// <param name="housemates">The same for housemates.</param>
    public Kinship(EncodedRecords records, AgreementPattern[] patterns, double[] twins, double[] housemates)
    {
        numberColumn = records.NumberColumn;

        // With initials, too few twins can be told from slips for their sexes to be counted.
        sexColumn = records.HasWholeNames ? records.SexColumn : -1;
        byNumber[(int)Agreement.Same] = PriorPairs * TypicalSameNumber;
        byNumber[(int)Agreement.OneApart] = PriorPairs * TypicalNextNumber;
        byNumber[(int)Agreement.Different] = PriorPairs * (1 - TypicalSameNumber - TypicalNextNumber);
        bySex[(int)Agreement.Same] = PriorPairs * TypicalSameSex;
        bySex[(int)Agreement.Different] = PriorPairs * (1 - TypicalSameSex);
        foreach (var (index, pattern) in patterns.Index())
        {
            byNumber[Level(pattern, numberColumn)] += twins[index] + housemates[index];
            bySex[Level(pattern, sexColumn)] += twins[index];
        }

        // Strangers are of one sex about half the time.
        ToShares(byNumber, times: 1);
        ToShares(bySex, times: 2);
    }

    /// <summary>The probability that twins or housemates reach a pattern's agreement on the shared number.</summary>
    public double NumberProbability(AgreementPattern pattern) => byNumber[Level(pattern, numberColumn)];

    /// <summary>How much likelier a pattern's agreement on sex is for twins than for strangers.</summary>
    public double SexRatio(AgreementPattern pattern) => bySex[Level(pattern, sexColumn)];

    private static int Level(AgreementPattern pattern, int column) => (int)(column < 0 ? Agreement.Missing : pattern[column]);

    private static void ToShares(double[] pairs, double times)
    {
        var filled = pairs[(int)Agreement.Same..].Sum();
        for (var level = 0; level < pairs.Length; level++)
        {
            pairs[level] = (Agreement)level == Agreement.Missing ? 1 : times * pairs[level] / filled;
        }
    }
}
