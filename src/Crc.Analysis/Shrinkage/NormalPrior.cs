namespace Crc.Analysis.Shrinkage;

internal readonly record struct NormalPrior(double Mean, double Deviation)
{
    public double Variance => Deviation * Deviation;
}

/// <summary>The spike-and-slab prior of a pair's term: small as a rule, and with some chance large.</summary>
internal readonly record struct PairPrior(NormalPrior Small, NormalPrior Large, double ChanceOfLarge);
