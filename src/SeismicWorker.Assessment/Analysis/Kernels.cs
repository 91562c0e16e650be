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
    public static void AddRows(Span<double> target, Span<double> matrix, int stride, ReadOnlySpan<double> factors, ReadOnlySpan<int> rows = default)
    {
        int length = target.Length / Vector<double>.Count * Vector<double>.Count, k = 0;
        ref double sum = ref MemoryMarshal.GetReference(target);
        for (; k + 4 <= factors.Length; k += 4)
        {
            ref double a = ref Row(matrix, stride, rows, k, length), b = ref Row(matrix, stride, rows, k + 1, length);
            ref double c = ref Row(matrix, stride, rows, k + 2, length), d = ref Row(matrix, stride, rows, k + 3, length);
            nuint i = 0;
            if (Vector512.IsHardwareAccelerated)
            {
                Vector512<double> wa = Vector512.Create(factors[k]), wb = Vector512.Create(factors[k + 1]);
                Vector512<double> wc = Vector512.Create(factors[k + 2]), wd = Vector512.Create(factors[k + 3]);
                for (; i + 8 <= (nuint)length; i += 8)
                {
                    AddScaled(ref c, wc, AddScaled(ref d, wd, AddScaled(ref a, wa, AddScaled(ref b, wb, Vector512.LoadUnsafe(ref sum, i), i), i), i), i)
                        .StoreUnsafe(ref sum, i);
                }
            }

            Vector<double> fa = new(factors[k]), fb = new(factors[k + 1]), fc = new(factors[k + 2]), fd = new(factors[k + 3]);
            for (; i < (nuint)length; i += (nuint)Vector<double>.Count)
            {
                AddScaled(ref c, fc, AddScaled(ref d, fd, AddScaled(ref a, fa, AddScaled(ref b, fb, Vector.LoadUnsafe(ref sum, i), i), i), i), i)
                    .StoreUnsafe(ref sum, i);
            }
        }

        for (; k < factors.Length; k++)
        {
            AddScaled(ref sum, ref Row(matrix, stride, rows, k, length), length, factors[k]);
        }
    }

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
