namespace SeismicWorker.Assessment.Analysis;

/// <summary>What moves the building in a run of events.</summary>
/// <param name="Driver">The rate of each frame's driver: 1 while gravity comes on or members shed, and 0 in the push.</param>
/// <param name="Control">The rate of the control displacement; null to hold the lateral load instead.</param>
internal readonly record struct Drive(double Driver, double? Control);

/// <summary>
/// Decides which of the hinges at their strength turn and which unload. That is a small quadratic programme, solved exactly by an active-set
/// method: each pivot lowers the incremental energy, so it ends, and it ends on a stable branch or finds that there is none.
/// </summary>
internal sealed class FlowRule(SwayModel model, FrameState[] frames)
{
    /// <summary>Rates below this share of a hinge's strength, for a whole unit of loading, are rounding.</summary>
    private const double Rounding = 1e-8;

    /// <summary>The same for rotation rates, in radians.</summary>
    private const double RotationRounding = 1e-11;

    private readonly SwayTangent tangent = new(model);
    private readonly double[] actions = new double[model.Freedoms];
    private readonly double[] pushRates = new double[model.Freedoms];

    // By hinge: rotation rates that satisfy every sign, from which the next trial is approached.
    private readonly double[][] feasible = [.. frames.Select(frame => new double[frame.Frame.Hinges])];
    private readonly int mostPivots = 50 + (20 * frames.Sum(frame => frame.Frame.Hinges));
    private Drive loading;
    private bool solved;
    private bool fallsUnderHeldLoad;

    /// <summary>The rates of the storey freedoms.</summary>
    public double[] Rates { get; } = new double[model.Freedoms];

    public double ShearRate { get; private set; }

    public void Reset(ReadOnlySpan<double> pattern) => tangent.Reset(pattern);

    public void Start(Drive next) => (loading, solved) = (next, false);

    /// <summary>Opens the hinge of a failed member for good.</summary>
    public void Free(FrameState frame, int hinge)
    {
        if (frame.Tangent.SlotOf(hinge) < 0)
        {
            Follow(frame, frame.Open(hinge));
        }
    }

    /// <summary>Finds the rates for the next step.</summary>
    /// <returns>False when the building has no stable way forward.</returns>
    public bool Resolve()
    {
        if (!solved && !StartFromStableFlow())
        {
            return false;
        }

        solved = true;
        for (int pivot = 0; pivot < mostPivots; pivot++)
        {
            if (fallsUnderHeldLoad)
            {
                return false;
            }

            if (MostOverloaded() is not var (index, hinge))
            {
                return true;
            }

            KeepAsFeasible();
            feasible[index][hinge] = 0;
            Follow(frames[index], frames[index].Open(hinge));
            if (!LetItTurn())
            {
                return false;
            }
        }

        throw new AnalysisException("The pushover could not settle which hinges turn.");
    }

    /// <summary>Under new loading, closes hinges until the building is stable and none turns against its moment.</summary>
    private bool StartFromStableFlow()
    {
        if (tangent.UnstableModes > 0)
        {
            CloseWhere(all: true);
        }

        if (tangent.UnstableModes > 0)
        {
            return false;
        }

        do
        {
            Solve();
        }
        while (CloseWhere(all: false));
        return true;
    }

    private bool CloseWhere(bool all)
    {
        bool any = false;
        foreach (var frame in frames)
        {
            // From the last slot down, since closing a hinge moves the last one into its place.
            for (int slot = frame.Tangent.OpenCount - 1; slot >= 0; slot--)
            {
                int sign = frame.Signs[frame.Tangent.Open[slot]];
                if ((all || sign * frame.RotationRates[slot] < -RotationRounding) && sign != 0)
                {
                    Follow(frame, frame.Close(slot));
                    any = true;
                }
            }
        }

        return any;
    }

    /// <summary>Raises the rate of the hinge just opened from nothing, and closes each other hinge as its own rate falls to nothing.</summary>
    private bool LetItTurn()
    {
        while (true)
        {
            Solve();

            // With an unstable mode the solution is a saddle: energy falls away from it, without limit.
            // The tangent counts modes with the control displacement held, so under a held load one more may hide in that displacement.
            bool stable = tangent.UnstableModes == 0 && !fallsUnderHeldLoad;
            double direction = stable ? 1 : -1, reach = stable ? 1 : double.PositiveInfinity;
            (FrameState Frame, int Slot)? blocking = null;
            for (int index = 0; index < frames.Length; index++)
            {
                var frame = frames[index];
                var open = frame.Tangent.Open;
                var (signs, kept, rates) = (frame.Signs, feasible[index], frame.RotationRates);
                for (int slot = 0; slot < open.Length; slot++)
                {
                    double sign = signs[open[slot]], now = double.MaxNative(sign * kept[open[slot]], 0);
                    double fall = direction * (now - (sign * rates[slot]));

                    // The test that is seldom true comes first, here and in the other loops over hinges, so that the processor foresees the branch.
                    if (now + RotationRounding < reach * fall && fall > RotationRounding)
                    {
                        (reach, blocking) = (now / fall, (frame, slot));
                    }
                }
            }

            if (blocking is not var (blocked, blockedSlot))
            {
                return stable;
            }

            KeepAsFeasible(direction * reach);
            Follow(blocked, blocked.Close(blockedSlot));
        }
    }

    private (int Frame, int Hinge)? MostOverloaded()
    {
        (int, int)? worst = null;
        double most = Rounding;
        for (int index = 0; index < frames.Length; index++)
        {
            var frame = frames[index];
            foreach (int hinge in frame.AtStrength)
            {
                int sign = frame.Signs[hinge];
                double overload = sign * frame.Tangent.MomentRate(hinge, frame.InputRates) / frame.Limits[hinge].Strength(sign);
                (most, worst) = overload > most ? (overload, (index, hinge)) : (most, worst);
            }
        }

        return worst;
    }

    /// <summary>Moves the feasible rates this share of the way to the solved ones.</summary>
    private void KeepAsFeasible(double share = 1)
    {
        for (int index = 0; index < frames.Length; index++)
        {
            var open = frames[index].Tangent.Open;
            double[] kept = feasible[index], rates = frames[index].RotationRates;
            for (int slot = 0; slot < open.Length; slot++)
            {
                kept[open[slot]] = (share * rates[slot]) + ((1 - share) * kept[open[slot]]);
            }
        }
    }

    private void Follow(FrameState frame, double factor) => tangent.Change(frame.Line, frame.Tangent.Change.AsSpan(0, frame.Frame.Storeys), factor);

    private void Solve()
    {
        Array.Clear(actions);
        if (loading.Driver != 0)
        {
            foreach (var frame in frames)
            {
                for (int storey = 0; storey < frame.Frame.Storeys; storey++)
                {
                    frame.Line.AddShear(actions, storey, -loading.Driver * frame.Tangent.DriverShears[storey]);
                }
            }
        }

        ShearRate = tangent.Solve(actions, loading.Control ?? 0, Rates);
        fallsUnderHeldLoad = false;
        if (loading.Control is null)
        {
            double stiffness = tangent.Solve([], 1, pushRates);
            fallsUnderHeldLoad = stiffness <= 0;
            for (int i = 0; i < Rates.Length; i++)
            {
                Rates[i] -= ShearRate / stiffness * pushRates[i];
            }

            ShearRate = 0;
        }

        foreach (var frame in frames)
        {
            for (int storey = 0; storey < frame.Frame.Storeys; storey++)
            {
                frame.InputRates[storey] = frame.Line.Sway(Rates, storey);
            }

            frame.InputRates[^1] = loading.Driver;
            frame.Tangent.RotationRates(frame.InputRates, frame.RotationRates);
        }
    }
}
