using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SeismicWorker.Assessment.Analysis;

/// <summary>
/// The two loops in which a pushover spends its time. Rows are short, so each call covers a whole matrix and rows are padded with zeros
/// to a whole number of vectors. A row's bounds are checked once, before its loop.
/// </summary>
internal static class Kernels
{
    public static int Padded(int length) => (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    public static Span<Vector<double>> Vectors(Span<double> padded) => MemoryMarshal.Cast<double, Vector<double>>(padded);

    /// <summary>The padded rows of a matrix that is symmetric but for rounding.</summary>
    public static double[] SymmetricRows(MathNet.Numerics.LinearAlgebra.Matrix<double> matrix, int stride)
    {
        double[] rows = new double[matrix.RowCount * stride];
        for (int i = 0; i < matrix.RowCount; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                rows[(i * stride) + j] = rows[(j * stride) + i] = (matrix.At(i, j) + matrix.At(j, i)) / 2;
            }
        }

        return rows;
    }

    /// <summary>The vector that starts at an index of a padded row. The caller's loop keeps the index within the row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Vector<double> At(double[] padded, nuint index) =>
        ref Unsafe.As<double, Vector<double>>(ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(padded), index));

    /// <summary>target += Σ factors[k] × row k of the matrix or, when <paramref name="rows"/> is given, row rows[k].</summary>
    public static void AddRows(Span<double> target, Span<double> matrix, int stride, ReadOnlySpan<double> factors, ReadOnlySpan<int> rows = default) =>
        SumRows(target, matrix, stride, factors, rows, keep: true);

    /// <summary>The same, in place of what the target holds.</summary>
    public static void CombineRows(
        Span<double> target, Span<double> matrix, int stride, ReadOnlySpan<double> factors, ReadOnlySpan<int> rows = default) =>
        SumRows(target, matrix, stride, factors, rows, keep: false);

    /// <summary>Row k of the matrix += scale × factors[k] × vector.</summary>
    public static void AddOuter(Span<double> matrix, int stride, ReadOnlySpan<double> factors, double scale, Span<double> vector)
    {
        int length = vector.Length / Vector<double>.Count * Vector<double>.Count;
        for (int k = 0; k < factors.Length; k++)
        {
            if (factors[k] != 0)
            {
                AddScaled(ref Row(matrix, stride, default, k, length), ref MemoryMarshal.GetReference(vector), length, scale * factors[k]);
            }
        }
    }

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Span<double> target, Span<double> source, double factor)
    {
        int length = target.Length / Vector<double>.Count * Vector<double>.Count;
        AddScaled(ref MemoryMarshal.GetReference(target), ref MemoryMarshal.GetReference(source[..length]), length, factor);
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>A block of the sum stays in registers while every row is added to it. Each entry's rounding is the same at any vector width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumRows(Span<double> target, Span<double> matrix, int stride, ReadOnlySpan<double> factors, ReadOnlySpan<int> rows, bool keep)
    {
        nuint width = (nuint)Vector<double>.Count, length = (nuint)target.Length / width * width, i = 0;
        if (factors.Length > 0)
        {
            // Checks the bounds of the last row. Those that are picked out are hinges, and the matrix has a row for each.
            _ = Row(matrix, stride, rows, factors.Length - 1, (int)length);
        }

        ref double sum = ref MemoryMarshal.GetReference(target), first = ref MemoryMarshal.GetReference(matrix);
        for (; Vector512.IsHardwareAccelerated && i + 32 <= length; i += 32)
        {
            Vector512<double> a = default, b = default, c = default, d = default;
            for (int k = 0; k < factors.Length; k++)
            {
                ref double row = ref Unsafe.Add(ref first, (rows.IsEmpty ? k : rows[k]) * stride);
                var by = Vector512.Create(factors[k]);
                (a, b, c, d) = (AddScaled(ref row, by, a, i), AddScaled(ref row, by, b, i + 8), AddScaled(ref row, by, c, i + 16),
                    AddScaled(ref row, by, d, i + 24));
            }

            Store(a, ref sum, i, keep);
            Store(b, ref sum, i + 8, keep);
            Store(c, ref sum, i + 16, keep);
            Store(d, ref sum, i + 24, keep);
        }

        // A last, short block repeats its last vector, which costs less than a loop of its own.
        for (; i < length; i += 4 * width)
        {
            nuint last = length - width, second = Math.Min(i + width, last), third = Math.Min(i + (2 * width), last);
            nuint fourth = Math.Min(i + (3 * width), last);
            Vector<double> a = default, b = default, c = default, d = default;
            for (int k = 0; k < factors.Length; k++)
            {
                ref double row = ref Unsafe.Add(ref first, (rows.IsEmpty ? k : rows[k]) * stride);
                var by = new Vector<double>(factors[k]);
                (a, b, c, d) = (AddScaled(ref row, by, a, i), AddScaled(ref row, by, b, second), AddScaled(ref row, by, c, third),
                    AddScaled(ref row, by, d, fourth));
            }

            if (keep)
            {
                (a, b, c, d) = (a + Vector.LoadUnsafe(ref sum, i), b + Vector.LoadUnsafe(ref sum, second), c + Vector.LoadUnsafe(ref sum, third),
                    d + Vector.LoadUnsafe(ref sum, fourth));
            }

            a.StoreUnsafe(ref sum, i);
            b.StoreUnsafe(ref sum, second);
            c.StoreUnsafe(ref sum, third);
            d.StoreUnsafe(ref sum, fourth);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector512<double> value, ref double target, nuint i, bool keep) =>
        (keep ? value + Vector512.LoadUnsafe(ref target, i) : value).StoreUnsafe(ref target, i);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddScaled(ref double target, ref double source, int length, double factor)
    {
        nuint i = 0;
        if (Vector512.IsHardwareAccelerated)
        {
            var wide = Vector512.Create(factor);
            for (; i + 8 <= (nuint)length; i += 8)
            {
                AddScaled(ref source, wide, Vector512.LoadUnsafe(ref target, i), i).StoreUnsafe(ref target, i);
            }
        }

        for (var scale = new Vector<double>(factor); i < (nuint)length; i += (nuint)Vector<double>.Count)
        {
            AddScaled(ref source, scale, Vector.LoadUnsafe(ref target, i), i).StoreUnsafe(ref target, i);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> AddScaled(ref double row, Vector<double> factor, Vector<double> sum, nuint i) =>
        Vector.MultiplyAddEstimate(Vector.LoadUnsafe(ref row, i), factor, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<double> AddScaled(ref double row, Vector512<double> factor, Vector512<double> sum, nuint i) =>
        Vector512.MultiplyAddEstimate(Vector512.LoadUnsafe(ref row, i), factor, sum);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Row(Span<double> matrix, int stride, ReadOnlySpan<int> rows, int k, int length) =>
        ref MemoryMarshal.GetReference(matrix.Slice((rows.IsEmpty ? k : rows[k]) * stride, length));
}
