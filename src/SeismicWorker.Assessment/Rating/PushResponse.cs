using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Rating;

/// <summary>One finished push, as the checks see it. It is valid only until the solver's next push.</summary>
internal sealed class PushResponse
{
    private readonly SwayModel model;
    private readonly ContinuedCurve continued;
    private readonly double[]?[] chordsAtDemand;
    private readonly Dictionary<(PlanLine, int), (double Greatest, double AtDemand)> drifts = [];

    public PushResponse(SwayModel model, LoadCase loadCase, PlanLine[] massLines, Pushover pushover, PushStrengths strengths, SpectralDemand demand)
    {
        (this.model, Case, Curve, Frames, Strengths) = (model, loadCase, pushover.Curve, pushover.Frames, strengths);
        chordsAtDemand = new double[Frames.Count][];
        continued = new(Curve, model.Floors, massLines);
        Scores = new(Curve, continued, demand);
        Facts = new(loadCase.Name, Scores.YieldDisplacement, Scores.DemandSystem, demand)
        {
            Peak = Scores.Systems[Curve.Peak],
            AreaToPeak = Scores.AreaToPeak
        };
    }

    public LoadCase Case { get; }

    public PushCurve Curve { get; }

    public IReadOnlyList<FrameState> Frames { get; }

    public PushStrengths Strengths { get; }

    public CurveScores Scores { get; }

    public PushFacts Facts { get; }

    /// <summary>A check that is reached at a position, or never if that is infinite.</summary>
    public Outcome Outcome(double position, double limit, double demand) => new(Facts, Scores.At(position), double.IsFinite(position), limit, demand);

    public double Sway(PlanLine line, int storey, double position) => continued.Sway(line, storey, position);

    /// <summary>Where the drift of a storey on a line first reaches a limit (infinite if never), and its greatest drift under the design earthquake.</summary>
    public (double Position, double Demand) Drift(PlanLine line, int storey, double limit)
    {
        double height = model.Floors[storey].StoreyHeight;
        if (!drifts.TryGetValue((line, storey), out var sway))
        {
            drifts[(line, storey)] = sway = Envelope(line, storey);
        }

        return (sway.Greatest >= limit * height ? FirstReach(line, storey, limit * height) : double.PositiveInfinity, sway.AtDemand / height);
    }

    /// <summary>The same for the largest drift on any of several lines, in up to <paramref name="storeys"/> storeys from one up.</summary>
    public (double Position, double Demand) Drift(PlanLine[] lines, int storey, int storeys, double limit)
    {
        double position = double.PositiveInfinity, demand = 0;
        foreach (var line in lines)
        {
            for (int each = storey; each < Math.Min(storey + storeys, model.Storeys); each++)
            {
                var drift = Drift(line, each, limit);
                (position, demand) = (Math.Min(position, drift.Position), Math.Max(demand, drift.Demand));
            }
        }

        return (position, demand);
    }

    /// <summary>Where the base shear first reaches a share, up to 1, of its peak.</summary>
    public double FirstReachOfShear(double share)
    {
        double target = share * Curve.PeakShear;
        int point = 1;
        while (Curve.Shear(point) < target)
        {
            point++;
        }

        return target <= 0 ? 0 : point - ((Curve.Shear(point) - target) / (Curve.Shear(point) - Curve.Shear(point - 1)));
    }

    /// <summary>The size of the chord rotation at each watched hinge of a frame under the design earthquake.</summary>
    public double[] ChordRotationsAtDemand(int index) => chordsAtDemand[index] ??= FindChordsAtDemand(index);

    private double[] FindChordsAtDemand(int index)
    {
        var (state, frame) = (Frames[index], Frames[index].Frame);
        double position = Math.Min(Scores.DemandPosition, Curve.End), beyond = Scores.DemandPosition - position;
        double[] plastic = new double[frame.Stride], atMechanismStart = new double[frame.Stride];
        state.History.PlasticRotations(position, plastic);
        if (beyond > 0)
        {
            state.History.PlasticRotations(continued.MechanismStart, atMechanismStart);
        }

        double[] inputs = [.. Enumerable.Range(0, frame.Storeys).Select(s => continued.Sway(state.Line, s, position) + state.Line.Sway(Curve.Origin, s)), 1];
        double[] chords = frame.WatchedMoments(inputs, plastic);
        for (int hinge = 0; hinge < frame.Watched; hinge++)
        {
            double turn = plastic[hinge] + (beyond * (plastic[hinge] - atMechanismStart[hinge]));
            chords[hinge] = Math.Abs(state.Limits[hinge].ChordRotation(chords[hinge], turn));
        }

        return chords;
    }

    private (double Greatest, double AtDemand) Envelope(PlanLine line, int storey)
    {
        double greatest = 0, atDemand = Math.Abs(continued.Sway(line, storey, Scores.DemandPosition));
        int lastBeforeDemand = (int)Math.Min(Scores.DemandPosition, Curve.End);
        for (int point = 1; point <= Curve.End; point++)
        {
            double sway = Math.Abs(line.Sway(Curve.State(point), storey));
            greatest = sway > greatest ? sway : greatest;
            atDemand = point == lastBeforeDemand ? Math.Max(atDemand, greatest) : atDemand;
        }

        return (greatest, atDemand);
    }

    private double FirstReach(PlanLine line, int storey, double limit)
    {
        double before = 0;
        for (int point = 1; limit > 0; point++)
        {
            double sway = line.Sway(Curve.State(point), storey);
            if (Math.Abs(sway) >= limit)
            {
                return point - 1 + ((Math.CopySign(limit, sway) - before) / (sway - before));
            }

            before = sway;
        }

        return 0;
    }
}
