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
    public double Total => Household * Twin * Personal;

    /// <summary>The likelihood ratio in bits.</summary>
    public double MatchWeight => Math.Log2(Total);

    public Evidence Times(Evidence other) => new(
        Household * other.Household,
        Twin * other.Twin,
        Personal * other.Personal,
        FamilyNumber * other.FamilyNumber,
        TwinSex * other.TwinSex);

    /// <summary>Moves each factor a share of the way to the other's, as in taking a weighted mean.</summary>
    public Evidence Towards(Evidence other, double share) => new(
        double.Lerp(Household, other.Household, share),
        double.Lerp(Twin, other.Twin, share),
        double.Lerp(Personal, other.Personal, share),
        double.Lerp(FamilyNumber, other.FamilyNumber, share),
        double.Lerp(TwinSex, other.TwinSex, share));
}

/// <summary>Gathers the three factors of an <see cref="Evidence"/> in place, which is quicker than a copy for each column.</summary>
internal struct EvidenceProduct()
{
    private double household = 1;
    private double twin = 1;
    private double personal = 1;

    public void Multiply(SharedWith sharedWith, double factor)
    {
        household *= sharedWith == SharedWith.Household ? factor : 1;
        twin *= sharedWith == SharedWith.Twin ? factor : 1;
        personal *= sharedWith == SharedWith.Nobody ? factor : 1;
    }

    public readonly Evidence ToEvidence(double familyNumber, double twinSex) => new(household, twin, personal, familyNumber, twinSex);
}
