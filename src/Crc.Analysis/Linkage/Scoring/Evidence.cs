using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>A product of factors, one for each identifier, kept apart by who else would share the identifier.</summary>
internal readonly record struct Evidence(double Household, double Twin, double Personal)
{
    public static Evidence None => new(1, 1, 1);

    public double Total => Household * Twin * Personal;

    public Evidence Times(Evidence other) => new(Household * other.Household, Twin * other.Twin, Personal * other.Personal);

    public Evidence Times(SharedWith sharedWith, double factor) => sharedWith switch
    {
        SharedWith.Household => this with { Household = Household * factor },
        SharedWith.Twin => this with { Twin = Twin * factor },
        _ => this with { Personal = Personal * factor },
    };
}

/// <summary>What two records can be, other than strangers: each as odds against strangers, or as a probability.</summary>
internal readonly record struct Explanations(double SamePerson, double Twins, double Housemates)
{
    /// <summary>Bayes' rule, from prior odds and likelihood ratios to probabilities.</summary>
    public Explanations Given(Evidence evidence)
    {
        var samePerson = SamePerson * evidence.Total;
        var twins = Twins * evidence.Household * evidence.Twin;
        var housemates = Housemates * evidence.Household;
        var scale = 1 / (1 + samePerson + twins + housemates);
        return new Explanations(samePerson * scale, twins * scale, housemates * scale);
    }
}
