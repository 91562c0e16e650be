namespace SeismicWorker.Assessment.Analysis;

/// <summary>A symmetric positive definite band matrix, solved for many right-hand sides at once. Math.NET has no banded solver.</summary>
internal sealed class BandedMatrix(int size, int band)
{
    // Row i holds columns i − band to i.
    private readonly double[] lower = new double[size * (band + 1)];

    /// <summary>Entries above the diagonal are implied, and ignored.</summary>
    public void Add(int row, int column, double value)
    {
        if (column <= row)
        {
            At(row, column) += value;
        }
    }

    /// <summary>Overwrites each column of <paramref name="sides"/> (rows of <paramref name="stride"/>) with its solution. Call it once.</summary>
    public void Solve(double[] sides, int stride)
    {
        Factorise();
        Span<double> factors = stackalloc double[band];
        for (int i = 0; i < size; i++)
        {
            int first = Math.Max(0, i - band);
            for (int j = first; j < i; j++)
            {
                factors[j - first] = -At(i, j);
            }

            Eliminate(sides, stride, i, first, factors[..(i - first)]);
        }

        for (int i = size - 1; i >= 0; i--)
        {
            int count = Math.Min(band, size - 1 - i);
            for (int j = 0; j < count; j++)
            {
                factors[j] = -At(i + 1 + j, i);
            }

            Eliminate(sides, stride, i, i + 1, factors[..count]);
        }
    }

    private ref double At(int row, int column) => ref lower[(row * (band + 1)) + band + column - row];

    private void Eliminate(double[] sides, int stride, int row, int firstOther, ReadOnlySpan<double> factors)
    {
        var target = sides.AsSpan(row * stride, stride);
        Kernels.AddRows(target, sides.AsSpan(firstOther * stride), stride, factors);
        double inverse = 1 / At(row, row);
        foreach (ref var values in Kernels.Vectors(target))
        {
            values *= inverse;
        }
    }

    private void Factorise()
    {
        for (int i = 0; i < size; i++)
        {
            int first = Math.Max(0, i - band);
            for (int j = first; j <= i; j++)
            {
                double sum = At(i, j);
                for (int k = first; k < j; k++)
                {
                    sum -= At(i, k) * At(j, k);
                }

                At(i, j) = j < i ? sum / At(j, j) : sum > 0 ? Math.Sqrt(sum) : throw new AnalysisException("A frame has a joint that nothing holds.");
            }
        }
    }
}
