using System.Numerics;
using System.Runtime.CompilerServices;

namespace Crc.Analysis.Sampling;

/// <summary>
/// Random numbers that a stored seed will always give again: xoshiro256** (Blackman and Vigna 2021). Each replicate or chain takes a
/// stream of its own, so it does not matter which thread runs it.
/// </summary>
internal sealed class RandomStream
{
    /// <summary>The default is fixed, so that running an analysis again gives the same answer, and not a choice of answers.</summary>
    public const int DefaultSeed = 1;

    private const ulong GoldenRatio = 0x9E3779B97F4A7C15;

    private ulong first;
    private ulong second;
    private ulong third;
    private ulong fourth;
    private double spareNormal = double.NaN;

    public RandomStream(int seed, RandomUse use, int index)
    {
        var state = Mix(Mix(((ulong)(uint)seed << 32) | (uint)use) + (uint)index);
        ulong Next() => Mix(state += GoldenRatio);
        first = Next();
        second = Next();
        third = Next();
        fourth = Next();
    }

    /// <summary>Strictly between 0 and 1, so that its logarithm is finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Uniform()
    {
        var bits = BitOperations.RotateLeft(second * 5, 7) * 9;
        var shifted = second << 17;
        third ^= first;
        fourth ^= second;
        second ^= third;
        first ^= fourth;
        third ^= shifted;
        fourth = BitOperations.RotateLeft(fourth, 45);
        return ((long)(bits >> 12) + 0.5) * (1.0 / (1L << 52));
    }

    /// <summary>Draws a seed for code that uses a <see cref="Random"/>, or streams of its own.</summary>
    public int Seed() => (int)(Uniform() * int.MaxValue);

    /// <summary>Standard normal, two at a time, by Marsaglia's polar method.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Normal()
    {
        if (spareNormal is var spare && !double.IsNaN(spare))
        {
            spareNormal = double.NaN;
            return spare;
        }

        double across, up, square;
        do
        {
            across = (2 * Uniform()) - 1;
            up = (2 * Uniform()) - 1;
            square = (across * across) + (up * up);
        }
        while (square >= 1);

        var scale = Math.Sqrt(-2 * Math.Log(square) / square);
        spareNormal = up * scale;
        return across * scale;
    }

    /// <summary>The finaliser of SplitMix64, which takes neighbouring seeds far apart.</summary>
    private static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}

/// <summary>Keeps apart the streams that one seed gives to different jobs. The numbers are part of what a stored seed means.</summary>
internal enum RandomUse
{
    Replicate = 1,
    Linkage = 2,
    Chain = 3,
    Study = 4,
}
