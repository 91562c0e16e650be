using System.Numerics;
using System.Runtime.CompilerServices;

namespace SeismicWorker.Assessment.Analysis;

/// <summary>The moments and rotations of one frame during a push, and the search for its next event.</summary>
internal sealed class FrameState
{
    /// <summary>Hinges within this share of their strength reach it together, so that the order of equal hinges never matters.</summary>
    private const double StrengthTie = 1e-9;

    /// <summary>Likewise for running out of rotation, in radians.</summary>
    private const double RotationTie = 1e-8;

    private readonly double[] momentRates;
    private readonly double[] upper;
    private readonly double[] lower;
    private readonly double[] positiveFlexibility;
    private readonly double[] negativeFlexibility;
    private readonly double[] marks;
    private readonly double[] chords;
    private readonly double[] shedMoments;
    private readonly double[] scratch;
    private readonly bool[] failed;
    private readonly List<int> atStrength = [];
    private HingeLimits[] limits = [];

    public FrameState(ElasticFrame frame, PlanLine line)
    {
        (Frame, Line, Tangent, History) = (frame, line, new(frame), new(frame));
        (Moments, Rotations, momentRates, upper, lower) = (Row(), Row(), Row(), Row(), Row());
        (marks, chords, shedMoments, scratch, RotationRates) = (Row(), Row(), Row(), Row(), Row());
        (positiveFlexibility, negativeFlexibility) = (Row(), Row());
        InputRates = new double[frame.Storeys + 1];
        Signs = new int[frame.Hinges];
        failed = new bool[frame.Hinges];

        double[] Row() => new double[frame.Stride];
    }

    public ElasticFrame Frame { get; }

    public PlanLine Line { get; }

    public FrameTangent Tangent { get; }

    public FrameHistory History { get; }

    public double[] Moments { get; }

    /// <summary>Plastic rotations.</summary>
    public double[] Rotations { get; }

    /// <summary>The storey sway rates, and then the driver's.</summary>
    public double[] InputRates { get; }

    /// <summary>Of the open hinges, by slot.</summary>
    public double[] RotationRates { get; }

    /// <summary>The sign of each yielding hinge's moment; 0 for the hinges of a failed member, which turn freely either way.</summary>
    public int[] Signs { get; }

    /// <summary>Closed hinges that stand at their strength, and may open.</summary>
    public IReadOnlyList<int> AtStrength => atStrength;

    public HingeLimits[] Limits => limits;

    public void Reset(HingeLimits[] hingeLimits)
    {
        limits = hingeLimits;
        Tangent.Reset();
        History.Reset();
        atStrength.Clear();
        Array.Clear(failed);
        foreach (double[] row in (ReadOnlySpan<double[]>)[Moments, Rotations, chords, shedMoments])
        {
            Array.Clear(row);
        }

        Array.Fill(upper, double.PositiveInfinity);
        Array.Fill(lower, double.NegativeInfinity);
        Array.Fill(marks, double.PositiveInfinity);
        for (int hinge = 0; hinge < Frame.Hinges; hinge++)
        {
            Watch(hinge);
            marks[hinge] = limits[hinge].FirstMark;
            (positiveFlexibility[hinge], negativeFlexibility[hinge]) = (limits[hinge].ChordRotation(1, 0), -limits[hinge].ChordRotation(-1, 0));
        }
    }

    /// <summary>Opens a hinge that stands at its strength, or that belongs to a failed member.</summary>
    public double Open(int hinge)
    {
        atStrength.Remove(hinge);
        (upper[hinge], lower[hinge]) = (double.PositiveInfinity, double.NegativeInfinity);
        return Tangent.OpenHinge(hinge);
    }

    public double Close(int slot)
    {
        int hinge = Tangent.Open[slot];
        atStrength.Add(hinge);
        Watch(hinge);
        return Tangent.CloseHinge(slot);
    }

    /// <summary>Sets the driver to take what moment is left out of the failed members.</summary>
    public void StartShedding()
    {
        var open = Tangent.Open;
        for (int slot = 0; slot < open.Length; slot++)
        {
            scratch[slot] = shedMoments[open[slot]] = failed[open[slot]] ? Moments[open[slot]] : 0;
        }

        Tangent.DriveBySheddingMoments(scratch.AsSpan(0, open.Length));
    }

    public void StopShedding()
    {
        foreach (int hinge in Tangent.Open)
        {
            (Moments[hinge], shedMoments[hinge]) = (failed[hinge] ? 0 : Moments[hinge], 0);
        }
    }

    /// <summary>How far the present rates hold before a hinge reaches its strength or, if <paramref name="mayFail"/>, runs out of rotation.</summary>
    public double StepToNextEvent(bool mayFail)
    {
        Tangent.MomentRates(InputRates, momentRates);
        foreach (int hinge in atStrength)
        {
            // The flow rule has already found any outward rate here to be mere rounding.
            momentRates[hinge] = Signs[hinge] * momentRates[hinge] > 0 ? 0 : momentRates[hinge];
        }

        double step = double.PositiveInfinity;
        var open = Tangent.Open;
        for (int slot = 0; slot < open.Length; slot++)
        {
            int hinge = open[slot], sign = Signs[hinge];
            momentRates[hinge] = -shedMoments[hinge];
            double rate = sign * RotationRates[slot];
            double left = limits[hinge].Rotation(sign) - (sign * Rotations[hinge]);
            step = mayFail && rate > 0 && left < step * rate ? left / rate : step;
        }

        var never = new Vector<double>(double.PositiveInfinity);
        var least = new Vector<double>(step);
        Span<Vector<double>> rates = Kernels.Vectors(momentRates), moments = Kernels.Vectors(Moments);
        Span<Vector<double>> above = Kernels.Vectors(upper), below = Kernels.Vectors(lower);
        for (int i = 0; i < rates.Length; i++)
        {
            var bound = Vector.ConditionalSelect(Vector.GreaterThan(rates[i], Vector<double>.Zero), above[i], below[i]);
            var steps = Vector.ConditionalSelect(Vector.Equals(rates[i], Vector<double>.Zero), never, (bound - moments[i]) / rates[i]);
            least = Vector.MinNative(least, steps);
        }

        for (int i = 0; i < Vector<double>.Count; i++)
        {
            step = Math.Min(step, least[i]);
        }

        return Math.Max(step, 0);
    }

    /// <summary>Takes the step that runs from position <paramref name="from"/> to <paramref name="to"/>.</summary>
    public void Advance(double step, double from, double to)
    {
        var open = Tangent.Open;
        for (int slot = 0; slot < open.Length; slot++)
        {
            Rotations[open[slot]] += scratch[slot] = step * RotationRates[slot];
        }

        History.AddTurns(open, scratch.AsSpan(0, open.Length));
        Kernels.AddScaled(Moments, momentRates, step);
        FindHingesAtStrength(to);
        FindMarks(from, to);
    }

    /// <summary>Fails each member with a hinge that has run out of rotation, and lists those members' hinges.</summary>
    public void FailExhaustedMembers(double position, List<int> freed)
    {
        freed.Clear();
        foreach (int hinge in Tangent.Open)
        {
            Test(hinge);
        }

        foreach (int hinge in atStrength)
        {
            Test(hinge);
        }

        foreach (int hinge in freed)
        {
            Signs[hinge] = 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Test(int hinge)
        {
            int sign = Signs[hinge];
            if (sign != 0 && sign * Rotations[hinge] >= limits[hinge].Rotation(sign) - RotationTie)
            {
                Fail(hinge, position, freed);
            }
        }
    }

    private void Fail(int hinge, double position, List<int> freed)
    {
        History.Exhausted[hinge] = position;
        foreach (int other in Frame.FailWith(hinge).Where(other => !failed[other]))
        {
            failed[other] = true;
            freed.Add(other);
        }
    }

    private void Watch(int hinge) => (upper[hinge], lower[hinge]) = (limits[hinge].PositiveStrength, -limits[hinge].NegativeStrength);

    private void FindHingesAtStrength(double position)
    {
        atStrength.Clear();
        Span<Vector<double>> moments = Kernels.Vectors(Moments), above = Kernels.Vectors(upper), below = Kernels.Vectors(lower);
        for (int i = 0; i < moments.Length; i++)
        {
            var nudged = moments[i] * (1 + StrengthTie);
            var hits = Vector.GreaterThanOrEqual(nudged, above[i]) | Vector.LessThanOrEqual(nudged, below[i]);
            if (hits == Vector<long>.Zero)
            {
                continue;
            }

            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                int hinge = (i * Vector<double>.Count) + lane;
                if (hits[lane] != 0)
                {
                    atStrength.Add(hinge);
                    Signs[hinge] = Moments[hinge] > 0 ? 1 : -1;
                    History.Yielded[hinge] = Math.Min(History.Yielded[hinge], position);
                }
            }
        }
    }

    private void FindMarks(double from, double to)
    {
        Span<Vector<double>> now = Kernels.Vectors(chords.AsSpan(0, Kernels.Padded(Frame.Watched))), next = Kernels.Vectors(marks);
        Span<Vector<double>> moments = Kernels.Vectors(Moments), rotations = Kernels.Vectors(Rotations);
        Span<Vector<double>> positive = Kernels.Vectors(positiveFlexibility), negative = Kernels.Vectors(negativeFlexibility);
        for (int i = 0; i < now.Length; i++)
        {
            var before = now[i];
            now[i] = (Vector.ConditionalSelect(Vector.GreaterThan(moments[i], Vector<double>.Zero), positive[i], negative[i]) * moments[i]) + rotations[i];
            if (Vector.GreaterThanOrEqualAny(Vector.Abs(now[i]), next[i]))
            {
                for (int lane = 0; lane < Vector<double>.Count; lane++)
                {
                    PassMarks((i * Vector<double>.Count) + lane, before[lane], from, to);
                }
            }
        }
    }

    private void PassMarks(int hinge, double before, double from, double to)
    {
        double chord = chords[hinge];
        while (Math.Abs(chord) >= marks[hinge])
        {
            double share = chord == before ? 0 : Math.Clamp((Math.CopySign(marks[hinge], chord) - before) / (chord - before), 0, 1);
            bool first = double.IsInfinity(History.FirstMark[hinge]);
            (first ? History.FirstMark : History.SecondMark)[hinge] = from + (share * (to - from));
            marks[hinge] = first ? limits[hinge].SecondMark : double.PositiveInfinity;
        }
    }
}
