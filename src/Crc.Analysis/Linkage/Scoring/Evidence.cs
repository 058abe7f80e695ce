using Crc.Analysis.Linkage.Comparing;

namespace Crc.Analysis.Linkage.Scoring;

/// <summary>
/// A pair's likelihood ratio, which is the product of m/u over its identifiers, or the m or the 1/u part of that product. It is kept as
/// three factors, by who else would share the identifier, so that twins and housemates can be scored from the same comparison.
/// </summary>
/// <param name="FamilyNumber">The ratio that the shared number has if the two are relatives. It is no part of the total.</param>
/// <param name="TwinSex">The ratio that the sex has if they are twins. It is no part of the total either.</param>
internal readonly record struct Evidence(double Household, double Twin, double Personal, double FamilyNumber, double TwinSex)
{
    public static Evidence None => new(1, 1, 1, 1, 1);

    public double Total => Household * Twin * Personal;

    /// <summary>The likelihood ratio in bits.</summary>
    public double MatchWeight => Math.Log2(Total);

    public Evidence Times(Evidence other) => new(
        Household * other.Household,
        Twin * other.Twin,
        Personal * other.Personal,
        FamilyNumber * other.FamilyNumber,
        TwinSex * other.TwinSex);

    public Evidence Times(SharedWith sharedWith, double factor) => sharedWith switch
    {
        SharedWith.Household => this with { Household = Household * factor },
        SharedWith.Twin => this with { Twin = Twin * factor },
        _ => this with { Personal = Personal * factor },
    };
}
