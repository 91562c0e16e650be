namespace SeismicWorker.Assessment.Analysis;

/// <summary>Where a push ends.</summary>
/// <param name="StrengthShare">When there is a sway mechanism, and the base shear is down to this share of its peak.</param>
/// <param name="StoreyDrift">When any frame reaches this drift in any storey.</param>
/// <param name="RoofDisplacement">When the top of the first frame has moved this far.</param>
internal sealed record PushLimits(double StrengthShare, double StoreyDrift, double RoofDisplacement)
{
    /// <summary>Condition A of C5.7, or a drift beyond which no member's equations mean anything.</summary>
    public static PushLimits Assessment { get; } = new(0.8, 0.06, double.PositiveInfinity);

    public static PushLimits ToRoof(double displacement) => new(double.NegativeInfinity, double.PositiveInfinity, displacement);
}

/// <summary>
/// The event-to-event pushover. The response is piecewise linear, so each step goes exactly to the next hinge that forms or runs out.
/// Gravity comes first. A member that runs out sheds its moments in a run of events of its own, with the control displacement held.
/// One instance serves every push of a building; each push overwrites the last one's curve and frame states.
/// </summary>
internal sealed class Pushover
{
    private const double LargestResidual = 1e-5;

    /// <summary>Less than this share of the first stiffness is only the hardening of hinges.</summary>
    private const double MechanismStiffness = 1e-3;

    /// <summary>
    /// Hundreds of failures make thousands of tiny steps, whose history would fill the memory. Past this many points, the frames keep one only
    /// after so much movement: in units of push, or in shares of what is being shed. A longer step is still kept at both its ends.
    /// </summary>
    private const int PointsAllKept = 400;
    private const double PushBetweenKept = 0.004, ShedBetweenKept = 0.5;

    private readonly SwayModel model;
    private readonly FrameState[] frames;
    private readonly FlowRule flow;
    private readonly double[] state;
    private readonly double[] heights;
    private readonly List<int> freed = [];
    private readonly StrengthWatch strength = new();
    private readonly int mostSteps;
    private double[] pattern = [];
    private PushLimits limits = PushLimits.Assessment;
    private double shear;
    private double elasticRate;
    private double unkept;
    private int steps;
    private bool pushing;

    public Pushover(SwayModel model)
    {
        this.model = model;
        frames = [.. model.Frames.Zip(model.FrameLines, (placed, line) => new FrameState(placed.Frame, line))];
        flow = new(model, frames);
        state = new double[model.Freedoms];
        heights = [.. model.Floors.Select(floor => floor.StoreyHeight)];
        Curve = new(model.Freedoms);
        mostSteps = 1000 + (200 * frames.Sum(frame => frame.Frame.Hinges));
    }

    private enum Outcome
    {
        Completed,
        MemberFailed,
        Ended,
    }

    public SwayModel Model => model;

    public PushCurve Curve { get; }

    public IReadOnlyList<FrameState> Frames => frames;

    /// <summary>Where the push dropped in strength and never recovered, though what was left took up load again and was pushed on.</summary>
    public IReadOnlyList<int> Drops => strength.Drops;

    /// <summary>It had formed a mechanism before the first of <see cref="Drops"/>, so condition A of C5.7 is met there whatever is left.</summary>
    public bool HadMechanismAtDrop { get; private set; }

    /// <summary>Check equilibrium at every event, not only at the end, where any error has built up.</summary>
    public bool CheckEveryEvent { get; set; }

    public CancellationToken Cancellation { get; set; }

    /// <summary>Puts gravity on, and goes no further.</summary>
    /// <param name="storeyActions">Under a base shear of 1.</param>
    /// <param name="hinges">For each frame, the limits of each hinge.</param>
    public void Settle(double[] storeyActions, IReadOnlyList<HingeLimits[]> hinges)
    {
        (pattern, shear, steps, unkept, pushing, HadMechanismAtDrop) = (storeyActions, 0, 0, 0, false, false);
        Array.Clear(state);
        flow.Reset(pattern);
        strength.Reset(limits.StrengthShare);
        for (int i = 0; i < frames.Length; i++)
        {
            frames[i].Reset(hinges[i], acrossPush: Math.Abs((frames[i].Line.X * pattern[0]) + (frames[i].Line.Y * pattern[1])) < 1e-9);
        }

        if (Follow(new(1, null), mayFail: false) == Outcome.Ended || (FailMembers() && !Shed(control: null)))
        {
            throw new AnalysisException("The frames collapse under gravity load alone.");
        }

        pushing = true;
        Curve.Start(state);
        Array.ForEach(frames, frame => frame.EndStep(keep: true));
    }

    /// <inheritdoc cref="Settle" path="/param"/>
    public void Run(double[] storeyActions, IReadOnlyList<HingeLimits[]> hinges, PushLimits pushLimits)
    {
        limits = pushLimits;
        Settle(storeyActions, hinges);

        // A unit of push is 1% of the height, which keeps the rates near the size of the strengths.
        var push = new Drive(0, 0.01 * model.Height);
        try
        {
            while (Follow(push, mayFail: true) == Outcome.MemberFailed && Shed(control: 0))
            {
            }

            WakeAndCheck();
        }
        catch (AnalysisException) when (Drops.Count > 0)
        {
            // The push was sound up to its drop in strength, and no recovery has been shown.
            EndAt(Drops[0], PushEnding.UnsolvedAfterDrop);
        }

        if (Drops.Count > 0 && !strength.Reloaded)
        {
            EndAt(Drops[0]);
        }
    }

    /// <summary>Ends the push at one of its <see cref="Drops"/>, and forgets what came after. The frames' last moments are not wound back.</summary>
    public void EndAt(int drop, PushEnding ending = PushEnding.StrengthLoss)
    {
        Curve.EndAt(drop, ending);
        Array.ForEach(frames, frame => frame.History.EndAt(drop));
        strength.Reset(limits.StrengthShare);
    }

    private bool Shed(double? control)
    {
        Outcome outcome;
        do
        {
            Array.ForEach(frames, frame => frame.StartShedding());
            outcome = Follow(new(1, control), mayFail: true);
        }
        while (outcome == Outcome.MemberFailed);

        if (outcome == Outcome.Completed)
        {
            Array.ForEach(frames, frame => frame.StopShedding());
        }

        return outcome == Outcome.Completed;
    }

    /// <summary>Steps from event to event until the driver is spent, a member fails or the push ends.</summary>
    private Outcome Follow(Drive drive, bool mayFail)
    {
        Keep();
        flow.Start(drive);
        double left = drive.Driver > 0 ? 1 : double.PositiveInfinity;
        while (left > 0)
        {
            Cancellation.ThrowIfCancellationRequested();
            if (!flow.Resolve())
            {
                Curve.Ending = PushEnding.Instability;
                return Outcome.Ended;
            }

            elasticRate = pushing && Curve.End == 0 ? flow.ShearRate : elasticRate;

            // A building that can take no more load has the mechanism that condition A asks for.
            bool isMechanism = drive.Driver == 0 && flow.ShearRate <= MechanismStiffness * elasticRate;
            HadMechanismAtDrop |= isMechanism && Drops.Count == 0;
            if (strength.IsSpent && isMechanism)
            {
                Curve.Ending = PushEnding.StrengthLoss;
                return Outcome.Ended;
            }

            double step = left;
            foreach (var frame in frames)
            {
                step = Math.Min(step, frame.StepToNextEvent(mayFail));
            }

            var (toEnd, ending) = pushing ? StepToEnd() : (double.PositiveInfinity, default);
            foreach (var frame in frames)
            {
                step = frame.WakesFor(Math.Min(step, toEnd)) ? Math.Min(step, frame.StepToNextEvent(mayFail)) : step;
            }

            bool ends = toEnd <= step;
            step = Math.Min(step, toEnd);
            if (!double.IsFinite(step) || ++steps > mostSteps)
            {
                throw new AnalysisException("The pushover did not reach an end.");
            }

            Advance(step, step / (drive.Driver > 0 ? ShedBetweenKept : PushBetweenKept));
            left -= step;
            bool dropped = ends && ending == PushEnding.StrengthLoss;
            if (dropped)
            {
                WakeAndCheck();
            }

            if (pushing)
            {
                strength.Follow(Curve, dropped);
            }

            if (ends && !dropped)
            {
                Curve.Ending = ending;
                return Outcome.Ended;
            }

            if (mayFail && FailMembers())
            {
                return Outcome.MemberFailed;
            }
        }

        return Outcome.Completed;
    }

    private (double Step, PushEnding Ending) StepToEnd()
    {
        var end = (Step: double.PositiveInfinity, Ending: PushEnding.StoreyDrift);
        if (flow.ShearRate < 0 && strength.NextDrop is { } drop)
        {
            Consider((drop - shear) / flow.ShearRate, PushEnding.StrengthLoss);
        }

        var moved = Curve.State(Curve.End);
        double roof = 0, roofRate = 0;
        foreach (var frame in frames)
        {
            var (line, rates, isFirst) = (frame.Line, frame.InputRates, frame == frames[0]);
            for (int storey = 0; storey < rates.Length - 1; storey++)
            {
                double sway = line.Sway(moved, storey), rate = rates[storey];
                Consider((Math.CopySign(limits.StoreyDrift * heights[storey], rate) - sway) / rate, PushEnding.StoreyDrift);
                (roof, roofRate) = isFirst ? (roof + sway, roofRate + rate) : (roof, roofRate);
            }
        }

        if (roofRate > 0)
        {
            Consider((limits.RoofDisplacement - roof) / roofRate, PushEnding.RoofDisplacement);
        }

        return end;

        void Consider(double step, PushEnding ending) => end = step < end.Step ? (Math.Max(step, 0), ending) : end;
    }

    /// <param name="movement">As a share of the most between two points that are kept.</param>
    private void Advance(double step, double movement)
    {
        bool gather = pushing && Curve.End >= PointsAllKept;
        if (unkept + movement > 1)
        {
            Keep();
        }

        // Even a step of nothing leaves a point to keep.
        unkept = gather && movement <= 1 ? unkept + Math.Max(movement, 1e-9) : 0;
        foreach (var frame in frames)
        {
            frame.Advance(step, pushing ? Curve.End + 1 : 0, gather);
        }

        shear += step * flow.ShearRate;
        for (int i = 0; i < state.Length; i++)
        {
            state[i] += step * flow.Rates[i];
        }

        if (pushing)
        {
            Curve.Add(shear, state);
            foreach (var frame in frames)
            {
                frame.EndStep(keep: unkept == 0);
            }

            if (CheckEveryEvent)
            {
                CheckEquilibrium();
            }
        }
    }

    private void Keep()
    {
        if (unkept > 0)
        {
            Array.ForEach(frames, frame => frame.Keep());
            unkept = 0;
        }
    }

    private bool FailMembers()
    {
        bool any = false;
        foreach (var frame in frames)
        {
            frame.FailExhaustedMembers(pushing ? Curve.End : 0, freed);
            foreach (int hinge in freed)
            {
                flow.Free(frame, hinge);
                any = true;
            }
        }

        return any;
    }

    private void WakeAndCheck()
    {
        Keep();
        Array.ForEach(frames, frame => frame.Wake());
        CheckEquilibrium();
    }

    private void CheckEquilibrium()
    {
        double residual = Equilibrium.Residual(model, frames, state, pattern, shear, Math.Max(Curve.PeakShear, 1));
        Curve.Residual = residual <= LargestResidual ? Math.Max(Curve.Residual, residual)
            : throw new AnalysisException("The pushover lost equilibrium, so its result cannot be trusted.");
    }
}
