using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>The model of Fellegi and Sunter (1969), with levels of agreement, and classes for twins and housemates.</summary>
internal sealed record MatchModel(EncodedRecords Records, MProbabilities M, UProbabilities U, MatchPriors Priors, Kinship Kinship)
{
    /// <summary>The ratio m/u for one column: how much likelier its agreement is for one person than for two strangers.</summary>
    public double LikelihoodRatio(int first, int second, int column, AgreementPattern pattern) =>
        M.Probability(column, pattern) / U.Probability(first, second, column, pattern);

    /// <summary>The partial match weight of one column, in bits.</summary>
    public double MatchWeight(int first, int second, int column, AgreementPattern pattern) =>
        Math.Log2(LikelihoodRatio(first, second, column, pattern));

    /// <summary>Multiplies the columns' likelihood ratios, which assumes that they are conditionally independent.</summary>
    public Evidence Weigh(int first, int second, AgreementPattern pattern)
    {
        var product = new EvidenceProduct();
        for (var column = 0; column < Records.Identifiers.Length; column++)
        {
            product.Multiply(Records.Identifiers[column].SharedWith, LikelihoodRatio(first, second, column, pattern));
        }

        return product.ToEvidence(FamilyNumberRatio(first, second, pattern), Kinship.SexRatio(pattern));
    }

    /// <summary>How much likelier the agreement of the shared numbers is for relatives than for strangers.</summary>
    public double FamilyNumberRatio(int first, int second, AgreementPattern pattern) =>
        Records.NumberColumn < 0 ? 1 : Kinship.NumberProbability(pattern) / U.Probability(first, second, Records.NumberColumn, pattern);

    /// <summary>The number of records of strangers that are expected to agree with one of these as well as the other does.</summary>
    public double ExpectedByChance(int first, int second, AgreementPattern pattern) => Enumerable.Range(0, Records.Identifiers.Length)
        .Aggregate((double)Records.Count, (expected, column) => expected * U.Probability(first, second, column, pattern));

    /// <summary>The probability that another person has all this record's identifiers, by chance or by sharing its number.</summary>
    public double LookAlikeProbability(int record)
    {
        if (Records.NumberColumn < 0 || Records[record, Records.NumberColumn] == 0)
        {
            return U.LookAlikeProbability(record);
        }

        var evidence = Weigh(record, record, Records.Compare(record, record));
        return U.LookAlikeProbability(record) * (1 + (PriorOdds(record, record).Housemates * evidence.Household * evidence.FamilyNumber));
    }

    public PairClasses PriorOdds(int first, int second) =>
        Priors.PriorOdds(Priors.CellOf(Records.ListOf(first), Records.ListOf(second)));
}
