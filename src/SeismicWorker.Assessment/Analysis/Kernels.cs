using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SeismicWorker.Assessment.Analysis;

/// <summary>
/// The two loops in which a pushover spends its time. Rows are short, so each call covers a whole matrix and rows are padded with zeros
/// to a whole number of vectors.
/// </summary>
internal static class Kernels
{
    public static int Padded(int length) => (length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;

    public static Span<Vector<double>> Vectors(Span<double> padded) => MemoryMarshal.Cast<double, Vector<double>>(padded);

    /// <summary>target += Σ factors[k] × row k of the matrix or, when <paramref name="rows"/> is given, row rows[k].</summary>
    public static void AddRows(Span<double> target, Span<double> matrix, int stride, ReadOnlySpan<double> factors, ReadOnlySpan<int> rows = default)
    {
        var sum = Vectors(target);
        int k = 0;
        for (; k + 4 <= factors.Length; k += 4)
        {
            var a = Row(matrix, stride, rows, k, sum.Length);
            var b = Row(matrix, stride, rows, k + 1, sum.Length);
            var c = Row(matrix, stride, rows, k + 2, sum.Length);
            var d = Row(matrix, stride, rows, k + 3, sum.Length);
            Vector<double> fa = new(factors[k]), fb = new(factors[k + 1]), fc = new(factors[k + 2]), fd = new(factors[k + 3]);
            for (int i = 0; i < sum.Length; i++)
            {
                var first = Vector.MultiplyAddEstimate(a[i], fa, Vector.MultiplyAddEstimate(b[i], fb, sum[i]));
                sum[i] = Vector.MultiplyAddEstimate(c[i], fc, Vector.MultiplyAddEstimate(d[i], fd, first));
            }
        }

        for (; k < factors.Length; k++)
        {
            AddScaled(sum, Row(matrix, stride, rows, k, sum.Length), factors[k]);
        }
    }

    /// <summary>Row k of the matrix += scale × factors[k] × vector.</summary>
    public static void AddOuter(Span<double> matrix, int stride, ReadOnlySpan<double> factors, double scale, Span<double> vector)
    {
        var source = Vectors(vector);
        for (int k = 0; k < factors.Length; k++)
        {
            if (factors[k] != 0)
            {
                AddScaled(Row(matrix, stride, default, k, source.Length), source, scale * factors[k]);
            }
        }
    }

    /// <summary>target += factor × source.</summary>
    public static void AddScaled(Span<double> target, Span<double> source, double factor) => AddScaled(Vectors(target), Vectors(source), factor);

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
    private static void AddScaled(Span<Vector<double>> target, Span<Vector<double>> source, double factor)
    {
        var scale = new Vector<double>(factor);
        source = source[..target.Length];
        for (int i = 0; i < target.Length; i++)
        {
            target[i] = Vector.MultiplyAddEstimate(source[i], scale, target[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Vector<double>> Row(Span<double> matrix, int stride, ReadOnlySpan<int> rows, int k, int vectors) =>
        Vectors(matrix[((rows.IsEmpty ? k : rows[k]) * stride)..])[..vectors];
}
