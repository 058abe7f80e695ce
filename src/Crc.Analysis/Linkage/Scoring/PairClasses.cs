namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// The latent classes of a pair of records, other than strangers. Before the evidence, each holds its prior odds against strangers.
/// After it, each holds its posterior probability.
/// </summary>
internal readonly record struct PairClasses(double SamePerson, double Twins, double Housemates)
{
    /// <summary>Bayes' rule, from prior odds and likelihood ratios to probabilities.</summary>
    public PairClasses Posterior(Evidence evidence)
    {
        var samePerson = SamePerson * evidence.Total;
        var twins = Twins * evidence.Household * evidence.Twin * evidence.FamilyNumber * evidence.TwinSex;
        var housemates = Housemates * evidence.Household * evidence.FamilyNumber;
        var scale = 1 / (1 + samePerson + twins + housemates);
        return new PairClasses(samePerson * scale, twins * scale, housemates * scale);
    }
}
