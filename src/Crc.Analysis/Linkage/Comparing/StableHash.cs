namespace Crc.Analysis.Linkage.Comparing;

/// <summary>Hashes that are the same in every process, which those of <see cref="HashCode"/> are not. Zeros hash to zero.</summary>
internal static class StableHash
{
    public static ulong Mix(ulong hash, ulong value)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        var mixed = ((hash * GoldenRatio) + value) * GoldenRatio;
        return (mixed ^ (mixed >> 32)) * GoldenRatio;
    }

    public static ulong FromText(ReadOnlySpan<char> text)
    {
        var hash = 0UL;
        foreach (var character in text)
        {
            hash = Mix(hash, character);
        }

        return hash;
    }
}
