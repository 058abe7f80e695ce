using System.Runtime.CompilerServices;

namespace Crc.Analysis.LogLinear;

/// <summary>
/// The lower triangle of a positive semi-definite matrix, factored in place as L·D·L'. Math.NET's Cholesky allocates on every call and
/// throws on a singular matrix; a search factors hundreds of thousands, and needs to learn which columns make one singular.
/// </summary>
internal sealed class SymmetricMatrix
{
    /// <summary>A column is redundant when the earlier ones explain all but this share of its sum of squares.</summary>
    private const double RankTolerance = 1e-11;

    private double[] values = [];
    private double[] inversePivots = [];

    public int Size { get; private set; }

    public void Reset(int size)
    {
        Size = size;
        if (inversePivots.Length < size)
        {
            values = new double[Start(size)];
            inversePivots = new double[size];
        }

        Array.Clear(values, 0, Start(size));
    }

    /// <summary>A row up to and including the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int row) => values.AsSpan(Start(row), row + 1);

    /// <summary>After <see cref="Factor"/>: whether the column is a combination of those before it.</summary>
    public bool IsRedundant(int column) => inversePivots[column] == 0;

    /// <returns>Whether the matrix is positive definite. If not, its redundant columns take no part in <see cref="Solve"/>.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Factor(double tolerance = RankTolerance)
    {
        var isDefinite = true;
        var solved = 0;
        for (var index = 0; index < Size; index++)
        {
            if ((Size - index) % 4 == 0)
            {
                SolveFourRows(index);
                solved = index;
            }

            var row = Row(index);
            SolveLower(row[..index], solved);
            var pivot = row[index];
            for (var column = 0; column < index; column++)
            {
                var multiplier = row[column] * inversePivots[column];
                pivot -= multiplier * row[column];
                row[column] = multiplier;
            }

            var isPositive = pivot > tolerance * Math.Abs(row[index]);
            inversePivots[index] = isPositive ? 1 / pivot : 0;
            isDefinite &= isPositive;
        }

        return isDefinite;
    }

    /// <summary>Replaces b with the solution of Ax = b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(Span<double> vector)
    {
        SolveLower(vector);
        Vectors.Multiply(vector, inversePivots, vector);
        SolveUpper(vector);
    }

    /// <summary>v'A⁻¹v: the variance of v'β when A is the information. It overwrites the vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double InverseForm(Span<double> vector)
    {
        SolveLower(vector);
        var sum = 0.0;
        for (var index = 0; index < vector.Length; index++)
        {
            sum += vector[index] * vector[index] * inversePivots[index];
        }

        return sum;
    }

    /// <summary>One entry of the diagonal of A⁻¹. The later the column, the less work it takes.</summary>
    /// <param name="space">Working space, with room for a row.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double InverseDiagonal(int column, Span<double> space)
    {
        space[0] = 1;
        var sum = inversePivots[column];
        for (var done = 1; column + done < Size; done++)
        {
            space[done] = -Vectors.Dot(space[..done], Row(column + done)[column..]);
            sum += space[done] * space[done] * inversePivots[column + done];
        }

        return sum;
    }

    /// <summary>After <see cref="Factor"/> has found the matrix positive definite.</summary>
    public double LogDeterminant() => -Vectors.LogProduct(inversePivots.AsSpan(0, Size));

    /// <summary>The solution of Ax = 0 that a redundant column gives rise to.</summary>
    public double[] NullVector(int redundantColumn)
    {
        var vector = new double[Size];
        vector[redundantColumn] = 1;
        SolveUpper(vector);
        return vector;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Start(int row) => row * (row + 1) / 2;

    /// <summary>
    /// Does what <see cref="SolveLower"/> would for four rows, as far as the rows above them allow. A sum must wait for each of its
    /// additions, so four sums take little longer than one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveFourRows(int top)
    {
        var first = Row(top)[..top];
        var second = Row(top + 1)[..top];
        var third = Row(top + 2)[..top];
        var fourth = Row(top + 3)[..top];
        for (var index = 1; index < top; index++)
        {
            var above = Row(index)[..index];
            double firstSum = 0, secondSum = 0, thirdSum = 0, fourthSum = 0;
            for (var column = 0; column < above.Length; column++)
            {
                firstSum += first[column] * above[column];
                secondSum += second[column] * above[column];
                thirdSum += third[column] * above[column];
                fourthSum += fourth[column] * above[column];
            }

            first[index] -= firstSum;
            second[index] -= secondSum;
            third[index] -= thirdSum;
            fourth[index] -= fourthSum;
        }
    }

    /// <param name="solved">How many of the first entries are solved already.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveLower(Span<double> vector, int solved = 1)
    {
        for (var index = solved; index < vector.Length; index++)
        {
            vector[index] -= Vectors.Dot(vector[..index], Row(index));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SolveUpper(Span<double> vector)
    {
        for (var index = vector.Length - 1; index > 0; index--)
        {
            Vectors.AddScaled(vector[..index], -vector[index], Row(index));
        }
    }
}
