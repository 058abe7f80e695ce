using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>Yates's transforms over the 2^k capture patterns, in place and in k·2^(k−1) additions each.</summary>
internal static class Lattice
{
    /// <summary>Each pattern gets the sum over the patterns that contain it: cells become margins.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumSupersets(Span<double> values)
    {
        for (var bit = 1; bit < values.Length; bit <<= 1)
        {
            for (var pattern = bit; pattern < values.Length; pattern = (pattern + 1) | bit)
            {
                values[pattern ^ bit] += values[pattern];
            }
        }
    }

    /// <summary>Each pattern gets the sum over the patterns within it: parameters become linear predictors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumSubsets(Span<double> values)
    {
        for (var bit = 1; bit < values.Length; bit <<= 1)
        {
            for (var pattern = bit; pattern < values.Length; pattern = (pattern + 1) | bit)
            {
                values[pattern] += values[pattern ^ bit];
            }
        }
    }
}
