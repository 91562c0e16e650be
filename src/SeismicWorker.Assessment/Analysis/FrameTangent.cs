namespace SeismicWorker.Assessment.Analysis;

/// <summary>
/// The linear response of one frame while a set of its hinges is open, that is, turning at a held moment. Opening or closing a hinge
/// is a rank-one change to small matrices, so nothing is ever refactorised.
/// The inputs are the storey sway rates and then one driver: gravity coming on, or failed members shedding their moments.
/// </summary>
internal sealed class FrameTangent
{
    private readonly ElasticFrame frame;
    private readonly int inputs;
    private readonly int stride;

    // For each input, a row of hinge moment rates, and a row of the open hinges' rotation rates.
    private readonly double[] momentRates;
    private readonly double[] rotationRates;

    // The inverse of Z over the open hinges. It and the rotation rates are zero beyond the open count.
    private double[] inverse;
    private readonly int[] open;
    private readonly int[] slots;
    private readonly double[] coupling;
    private readonly double[] gathered;
    private readonly double[] influence;

    public FrameTangent(ElasticFrame frame)
    {
        this.frame = frame;
        inputs = frame.Storeys + 1;
        stride = frame.Stride;
        momentRates = new double[inputs * stride];
        rotationRates = new double[inputs * stride];
        inverse = new double[Math.Min(frame.Hinges, 16) * stride];
        open = new int[frame.Hinges];
        slots = new int[frame.Hinges];
        (coupling, gathered, influence) = (new double[stride], new double[stride], new double[stride]);
        Change = new double[inputs];
        DriverShears = new double[frame.Storeys];
    }

    public int OpenCount { get; private set; }

    public ReadOnlySpan<int> Open => open.AsSpan(0, OpenCount);

    /// <summary>The vector r of the last change: the storey stiffness changed by r·rᵀ times the factor that was returned.</summary>
    public double[] Change { get; }

    /// <summary>The storey shear rates under the driver, with the floors held.</summary>
    public double[] DriverShears { get; }

    /// <summary>The hinge's place in <see cref="Open"/>, or −1.</summary>
    public int SlotOf(int hinge) => slots[hinge];

    /// <summary>Closes every hinge, and makes gravity the driver.</summary>
    public void Reset()
    {
        for (int k = 0; k < OpenCount; k++)
        {
            inverse.AsSpan(k * stride, OpenCount).Clear();
        }

        OpenCount = 0;
        Array.Fill(slots, -1);
        Array.Clear(rotationRates);
        frame.Drivers.CopyTo(momentRates, 0);
        frame.GravityShears.CopyTo(DriverShears, 0);
    }

    /// <summary>Makes the driver take the given moments, one for each open hinge in order, out of those hinges.</summary>
    public void DriveBySheddingMoments(ReadOnlySpan<double> moments)
    {
        var rotations = rotationRates.AsSpan(frame.Storeys * stride, stride);
        var rates = momentRates.AsSpan(frame.Storeys * stride, stride);
        rotations.Clear();
        rates.Clear();
        Array.Clear(DriverShears);
        if (!moments.ContainsAnyExcept(0))
        {
            return;
        }

        Kernels.AddRows(rotations[..Kernels.Padded(OpenCount)], inverse, stride, moments);
        for (int k = 0; k < OpenCount; k++)
        {
            gathered[k] = -rotations[k];
            rates[open[k]] = moments[k];
        }

        Kernels.AddRows(rates, frame.Relaxation, stride, gathered.AsSpan(0, OpenCount), Open);
        for (int storey = 0; storey < frame.Storeys; storey++)
        {
            DriverShears[storey] = -Kernels.Dot(moments, rotationRates.AsSpan(storey * stride));
        }
    }

    /// <summary>Opens a hinge, in the last slot.</summary>
    /// <returns>The factor on <see cref="Change"/>.</returns>
    public double OpenHinge(int hinge)
    {
        int count = OpenCount;
        if (count * stride == inverse.Length)
        {
            // Few frames open even half their hinges, and clearing the rest would cost more than the push.
            Array.Resize(ref inverse, Math.Min(frame.Hinges, 2 * count) * stride);
        }

        var own = frame.Relaxation.AsSpan(hinge * stride, stride);
        for (int k = 0; k < count; k++)
        {
            gathered[k] = -own[open[k]];
        }

        // The coupling is how far each open hinge turns, to keep its moment, when this one turns by 1.
        var turns = coupling.AsSpan(0, Kernels.Padded(count + 1));
        Kernels.CombineRows(turns, inverse, stride, gathered.AsSpan(0, count));
        turns[count] = 1;
        (open[count], slots[hinge], OpenCount) = (hinge, count, count + 1);

        FindInfluence();
        double stiffness = Math.Max(influence[hinge], frame.Hardening[hinge]);
        for (int input = 0; input < inputs; input++)
        {
            Change[input] = momentRates[(input * stride) + hinge];
        }

        Update(1 / stiffness);
        return -1 / stiffness;
    }

    /// <summary>Closes the hinge in a slot. The hinge in the last slot takes its place.</summary>
    /// <returns>The factor on <see cref="Change"/>.</returns>
    public double CloseHinge(int slot)
    {
        int last = OpenCount - 1;
        double stiffness = 1 / inverse[(slot * stride) + slot];
        var turns = coupling.AsSpan(0, Kernels.Padded(OpenCount));
        turns.Clear();
        Kernels.AddScaled(turns, inverse.AsSpan(slot * stride, stride), stiffness);
        FindInfluence();
        for (int input = 0; input < inputs; input++)
        {
            Change[input] = rotationRates[(input * stride) + slot] * stiffness;
        }

        Update(-1 / stiffness);

        for (int input = 0; input < inputs; input++)
        {
            MoveLastTo(rotationRates.AsSpan(input * stride), slot, last);
        }

        inverse.AsSpan(last * stride, OpenCount).CopyTo(inverse.AsSpan(slot * stride));
        inverse.AsSpan(last * stride, OpenCount).Clear();
        for (int k = 0; k < last; k++)
        {
            MoveLastTo(inverse.AsSpan(k * stride), slot, last);
        }

        int closed = open[slot];
        (open[slot], slots[open[last]]) = (open[last], slot);
        (slots[closed], OpenCount) = (-1, last);
        return 1 / stiffness;
    }

    /// <summary>The rotation rate of each open hinge, by slot.</summary>
    public void RotationRates(ReadOnlySpan<double> inputRates, Span<double> rates) =>
        Kernels.CombineRows(rates[..Kernels.Padded(OpenCount)], rotationRates, stride, Driving(inputRates));

    /// <summary>The moment rate of each hinge; nil for an open one.</summary>
    public void MomentRates(ReadOnlySpan<double> inputRates, Span<double> rates) => Kernels.CombineRows(rates, momentRates, stride, Driving(inputRates));

    public double MomentRate(int hinge, ReadOnlySpan<double> inputRates)
    {
        double rate = 0;
        for (int input = 0; input < inputRates.Length; input++)
        {
            rate += momentRates[(input * stride) + hinge] * inputRates[input];
        }

        return rate;
    }

    private static void MoveLastTo(Span<double> row, int slot, int last)
    {
        row[slot] = row[last];
        row[last] = 0;
    }

    /// <summary>The driver is at rest for most of a push, and its row can then be left out.</summary>
    private static ReadOnlySpan<double> Driving(ReadOnlySpan<double> inputRates) => inputRates[^1] == 0 ? inputRates[..^1] : inputRates;

    /// <summary>The moment that every hinge loses when the open hinges turn as the coupling says.</summary>
    private void FindInfluence() => Kernels.CombineRows(influence, frame.Relaxation, stride, coupling.AsSpan(0, OpenCount), Open);

    private void Update(double flexibility)
    {
        var turns = coupling.AsSpan(0, Kernels.Padded(OpenCount));
        Kernels.AddOuter(momentRates, stride, Change, -flexibility, influence);
        Kernels.AddOuter(rotationRates, stride, Change, flexibility, turns);
        Kernels.AddOuter(inverse, stride, turns[..OpenCount], flexibility, turns);
        for (int storey = 0; storey < frame.Storeys; storey++)
        {
            DriverShears[storey] -= flexibility * Change[storey] * Change[frame.Storeys];
        }
    }
}
