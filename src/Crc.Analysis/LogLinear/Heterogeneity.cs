namespace Crc.Analysis.LogLinear;

/// <summary>Ways to allow for people who are easier to find than others on every list (Rivest and Baillargeon 2007).</summary>
internal enum Heterogeneity
{
    Chao,
    Poisson,
    Darroch,
    Gamma,
}
