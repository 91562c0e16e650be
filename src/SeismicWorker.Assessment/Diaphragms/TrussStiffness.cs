using System.Numerics;
using System.Runtime.CompilerServices;
using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>
/// The banded stiffness of a truss, factorised afresh for each set of bar stiffnesses. Unlike a frame's, it nears a mechanism
/// and may have nodes that nothing holds, so each freedom is stiffened by a trace of itself.
/// </summary>
internal sealed class TrussStiffness
{
    private const double Trace = 1e-14;

    private readonly Truss truss;
    private readonly int size;
    private readonly int band;
    private readonly int stride;

    // Row i holds columns i to i + band, and then zeros enough for whole vectors to run over its end.
    private readonly double[] upper;
    private readonly double[] inversePivots;

    // C5D.6: three springs stop the floor from drifting. The loads balance, so they carry nothing.
    private readonly int[] supports;

    public TrussStiffness(Truss truss)
    {
        (this.truss, size) = (truss, 2 * truss.Nodes);
        band = (2 * truss.Bars.Max(bar => bar.To - bar.From)) + 1;
        stride = band + 1 + Vector<double>.Count;
        upper = new double[(size + band + 1) * stride];
        inversePivots = new double[size];
        var diagonals = Array.FindAll(truss.Bars, bar => bar.Cos * bar.Sin != 0);
        var held = diagonals.Length > 0 ? diagonals[diagonals.Length / 2] : truss.Bars[0];
        supports = [2 * held.From, (2 * held.From) + 1, 2 * held.To];
    }

    /// <summary>The length of a vector that <see cref="Solve"/> takes. What lies past the last freedom is nil.</summary>
    public int PaddedSize => size + stride;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Factorise(double[] stiffnesses)
    {
        Assemble(stiffnesses);
        for (int i = 0; i < size; i++)
        {
            inversePivots[i] = Trace / 10 * upper[i * stride];
            upper[i * stride] *= 1 + Trace;
        }

        for (int i = 0; i < size; i++)
        {
            int row = i * stride;
            double inverse = inversePivots[i] = upper[row] > inversePivots[i] ? 1 / upper[row] : 0;
            for (int j = 1; j <= band; j++)
            {
                if (upper[row + j] != 0)
                {
                    Kernels.AddScaled(upper.AsSpan(row + (j * stride), Kernels.Padded(band + 1 - j)), upper.AsSpan(row + j), -upper[row + j] * inverse);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Solve(double[] loads)
    {
        for (int i = 0; i < size; i++)
        {
            // Whole vectors would stall here, since each row reads what the last wrote at another offset.
            double factor = loads[i] * inversePivots[i];
            var row = upper.AsSpan((i * stride) + 1, band);
            var rest = loads.AsSpan(i + 1, row.Length);
            for (int j = 0; j < row.Length; j++)
            {
                rest[j] -= factor * row[j];
            }
        }

        for (int i = size - 1; i >= 0; i--)
        {
            // The band is odd. Two sums halve the wait on each other, and the newest unknown comes last.
            var row = upper.AsSpan((i * stride) + 1, band);
            var rest = loads.AsSpan(i + 1, row.Length);
            double even = 0, odd = 0;
            for (int j = row.Length - 1; j > 0; j -= 2)
            {
                even += row[j] * rest[j];
                odd += row[j - 1] * rest[j - 1];
            }

            loads[i] = (loads[i] - even - odd - (row[0] * rest[0])) * inversePivots[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(double[] stiffnesses)
    {
        Array.Clear(upper);
        for (int index = 0; index < stiffnesses.Length; index++)
        {
            ref readonly var bar = ref truss.Bars[index];
            double xx = stiffnesses[index] * bar.Cos * bar.Cos, xy = stiffnesses[index] * bar.Cos * bar.Sin, yy =
                stiffnesses[index] * bar.Sin * bar.Sin;
            int from = 2 * bar.From * stride, to = 2 * bar.To * stride, gap = 2 * (bar.To - bar.From);
            upper[from] += xx;
            upper[from + 1] += xy;
            upper[from + stride] += yy;
            upper[to] += xx;
            upper[to + 1] += xy;
            upper[to + stride] += yy;
            upper[from + gap] -= xx;
            upper[from + gap + 1] -= xy;
            upper[from + stride + gap - 1] -= xy;
            upper[from + stride + gap] -= yy;
        }

        foreach (int freedom in supports)
        {
            upper[freedom * stride] *= 2;
        }
    }
}
