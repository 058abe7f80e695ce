using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>The model of Fellegi and Sunter (1969), with graded agreement, and with twins and housemates beside strangers.</summary>
internal sealed record MatchModel(EncodedRecords Records, Coincidence Coincidence, SlipRates Slips, PairRates Rates)
{
    /// <summary>How much likelier this agreement is for one person than for two strangers.</summary>
    public double Ratio(int first, int second, int column, AgreementPattern pattern) =>
        Slips.Of(column, pattern) / Coincidence.Of(first, second, column, pattern);

    public Evidence Weigh(int first, int second, AgreementPattern pattern)
    {
        var evidence = Evidence.None;
        for (var column = 0; column < Records.Identifiers.Length; column++)
        {
            evidence = evidence.Times(Records.Identifiers[column].SharedWith, Ratio(first, second, column, pattern));
        }

        return evidence;
    }

    public Explanations PriorOdds(int first, int second) => Rates.PriorOdds(Rates.CellOf(Records.ListOf(first), Records.ListOf(second)));
}
