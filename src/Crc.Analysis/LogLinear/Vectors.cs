using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>Arithmetic on spans. Sums run in index order, so a result does not depend on the processor's vector width.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        right = right[..left.Length];
        var sum = 0.0;
        for (var index = 0; index < left.Length; index++)
        {
            sum += left[index] * right[index];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double scale, ReadOnlySpan<double> added)
    {
        added = added[..target.Length];
        for (var index = 0; index < target.Length; index++)
        {
            target[index] += scale * added[index];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> left, ReadOnlySpan<double> right, Span<double> product)
    {
        for (var index = 0; index < product.Length; index++)
        {
            product[index] = left[index] * right[index];
        }
    }

    /// <summary>The logarithm of the product of positive numbers. It takes logarithms only to avoid an overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double LogProduct(ReadOnlySpan<double> factors)
    {
        var logarithm = 0.0;
        var product = 1.0;
        foreach (var factor in factors)
        {
            product *= factor;
            if (product is < 1e-100 or > 1e100)
            {
                logarithm += Math.Log(product);
                product = 1;
            }
        }

        return logarithm + Math.Log(product);
    }
}
