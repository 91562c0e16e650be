using System.Runtime.InteropServices;

namespace SeismicWorker.Assessment.Analysis;

/// <summary>
/// What happened to one frame's hinges in a push. A position on the push is the number of its step plus a fraction,
/// and an event that never came is at infinity.
/// </summary>
internal sealed class FrameHistory(ElasticFrame frame)
{
    private readonly List<int> hinges = [];
    private readonly List<double> turns = [];
    private readonly List<int> stepEnds = [];

    /// <summary>Where each hinge first reached its strength.</summary>
    public double[] Yielded { get; } = new double[frame.Hinges];

    /// <summary>Where each hinge ran out of rotation, which fails its member.</summary>
    public double[] Exhausted { get; } = new double[frame.Hinges];

    public double[] FirstMark { get; } = new double[frame.Watched];

    public double[] SecondMark { get; } = new double[frame.Watched];

    public void Reset()
    {
        hinges.Clear();
        turns.Clear();
        stepEnds.Clear();
        foreach (double[] positions in (ReadOnlySpan<double[]>)[Yielded, Exhausted, FirstMark, SecondMark])
        {
            Array.Fill(positions, double.PositiveInfinity);
        }
    }

    public void AddTurns(ReadOnlySpan<int> open, ReadOnlySpan<double> rotations)
    {
        hinges.AddRange(open);
        turns.AddRange(rotations);
    }

    /// <summary>Closes the turns added so far as a point of the curve. The first point is the end of gravity loading.</summary>
    public void EndStep() => stepEnds.Add(hinges.Count);

    /// <summary>Every hinge's plastic rotation at a position on the curve.</summary>
    public void PlasticRotations(double position, Span<double> rotations)
    {
        int step = Math.Min((int)position, stepEnds.Count - 1);
        int whole = stepEnds[step], partial = stepEnds[Math.Min(step + 1, stepEnds.Count - 1)];
        var which = CollectionsMarshal.AsSpan(hinges);
        var by = CollectionsMarshal.AsSpan(turns);
        rotations.Clear();
        for (int i = 0; i < partial; i++)
        {
            rotations[which[i]] += i < whole ? by[i] : by[i] * (position - step);
        }
    }
}
