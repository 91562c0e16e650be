using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Rating;

/// <summary>A quantity against a limit in one push.</summary>
/// <param name="AtDemand">The push's own part in the design earthquake: its greatest size up to there.</param>
internal readonly record struct Reading(Reach Reach, double AtDemand);

/// <summary>One finished push, on its own. It is valid only until the solver's next push.</summary>
internal sealed class PushResponse
{
    private readonly SwayModel model;
    private readonly ContinuedCurve continued;
    private readonly (double[] AtDemand, double[] Greatest)?[] chords;
    private readonly Dictionary<(PlanLine, int), (double AtDemand, double Greatest)> sways = [];

    public PushResponse(SwayModel model, LoadCase loadCase, PlanLine[] massLines, Pushover pushover, PushStrengths strengths, SpectralDemand demand)
    {
        (this.model, Case, Curve, Frames, Strengths, Demand) = (model, loadCase, pushover.Curve, pushover.Frames, strengths, demand);
        FirstDrop = pushover.Drops.Count > 0 ? pushover.Drops[0] : double.PositiveInfinity;
        if (pushover.Drops.Count > 0)
        {
            int? drop = CurveScores.FinalDrop(new(Curve, model.Floors, massLines), pushover.Drops, demand);
            if (pushover.HadMechanismAtDrop && drop != pushover.Drops[0])
            {
                pushover.EndAt(pushover.Drops[0], PushEnding.StrengthLossWithReserve);
            }
            else if (drop is { } last)
            {
                pushover.EndAt(last);
            }
        }

        chords = new (double[], double[])?[Frames.Count];
        continued = new(Curve, model.Floors, massLines);
        Scores = new(continued, demand);
    }

    public LoadCase Case { get; }

    public IReadOnlyList<RigidFloor> Floors => model.Floors;

    public PushCurve Curve { get; }

    public IReadOnlyList<FrameState> Frames { get; }

    public PushStrengths Strengths { get; }

    public SpectralDemand Demand { get; }

    public CurveScores Scores { get; }

    /// <summary>The position of the first drop in strength that it never recovered from. Infinite if there is none.</summary>
    public double FirstDrop { get; }

    private double LastBeforeDemand => Math.Min(Scores.DemandPosition, Curve.End);

    public EquivalentSystem System(double position) => continued.System(position);

    public double Sway(PlanLine line, int storey, double position) => continued.Sway(line, storey, position);

    /// <summary>The sway of a storey on a line.</summary>
    /// <param name="added">See <see cref="LimitSearch"/>.</param>
    /// <param name="pastEnd">Look on along the mechanism too.</param>
    public Reading Sway(PlanLine line, int storey, double limit, double added, bool pastEnd)
    {
        if (!sways.TryGetValue((line, storey), out var sway))
        {
            sways[(line, storey)] = sway = Envelope(new SwaySeries(Curve, line, storey), continued.Sway(line, storey, Scores.DemandPosition));
        }

        var search = new LimitSearch(Scores, limit, added);
        var reach = search.Along(new SwaySeries(Curve, line, storey), sway.Greatest);
        if (pastEnd && reach == Reach.Never)
        {
            Scores.Extend();
            reach = search.Between(Scores.SampleAt(Curve.End), Scores.Positions.Length - 1, Sway(line, storey, Curve.End),
                Sway(line, storey, Scores.Positions[^1]), sway.Greatest);
        }

        return new(reach, sway.AtDemand);
    }

    public Reading BaseShear(double limit)
    {
        var (atDemand, greatest) = Envelope(new BaseShearSeries(Curve), Scores.AtDemand.System.Shear);
        return new(new LimitSearch(Scores, limit, 0).Along(new BaseShearSeries(Curve), greatest), atDemand);
    }

    /// <summary>The chord rotation at a watched hinge.</summary>
    /// <param name="isCapacity">The limit is the hinge's own, so running out of rotation reaches it too.</param>
    public Reading Chord(int frame, int hinge, double limit, double added, bool isCapacity)
    {
        var (state, (atDemand, greatest)) = (Frames[frame], ChordsOf(frame));
        var reach = new LimitSearch(Scores, limit, added).Along(new ChordSeries(state.History.Chords, hinge), greatest[hinge]);
        double exhausted = state.History.Exhausted[hinge];
        reach = isCapacity && exhausted < reach.Position ? new(exhausted, limit) : reach;

        // A failed hinge sheds its moment, and the push may end there. Neither must leave its demand standing at its limit.
        bool turnsOn = exhausted <= LastBeforeDemand && (reach.Position <= Scores.DemandPosition || Scores.DemandPosition > Curve.End);
        if (!turnsOn)
        {
            return new(reach, atDemand[hinge]);
        }

        double failedAt = state.Limits[hinge].YieldRotation + state.Limits[hinge].Rotation(Sense(frame, hinge));
        failedAt = Math.Max(Math.Min(failedAt, greatest[hinge]), isCapacity ? limit : 0);
        return new(reach, Math.Max(atDemand[hinge], failedAt + DriftSince(exhausted, state.Line, state.Frame.StoreyOf(hinge))));
    }

    /// <summary>The sign of a watched hinge's chord rotation at the end of the push.</summary>
    public int Sense(int frame, int hinge) => LastChord(frame, hinge) < 0 ? -1 : 1;

    public double GreatestChord(int frame, int hinge) => ChordsOf(frame).Greatest[hinge];

    /// <summary>The size of the chord rotation at each watched hinge of a frame, at its greatest up to the design earthquake.</summary>
    public double[] ChordRotationsAtDemand(int frame) => ChordsOf(frame).AtDemand;

    /// <summary>The plastic rotation at each hinge of a frame under the design earthquake.</summary>
    public double[] TurnsAtDemand(int frame)
    {
        double[] turns = PlasticRotations(frame, LastBeforeDemand);
        Kernels.AddScaled(turns, TurnsPastEnd(frame) ?? new double[turns.Length], 1);
        return turns;
    }

    private double LastChord(int frame, int hinge) => Frames[frame].History.Chords.At(Frames[frame].History.Chords.Count - 1, hinge);

    private double[] PlasticRotations(int frame, double position)
    {
        double[] plastic = new double[Frames[frame].Frame.Stride];
        Frames[frame].History.PlasticRotations(position, plastic);
        return plastic;
    }

    /// <summary>How far each hinge turns from the end of the push to the demand. Null if the demand comes first.</summary>
    private double[]? TurnsPastEnd(int frame)
    {
        if (Scores.DemandPosition - Curve.End is not (> 0 and double beyond))
        {
            return null;
        }

        double[] turns = PlasticRotations(frame, Curve.End), before = PlasticRotations(frame, continued.MechanismStart);
        for (int hinge = 0; hinge < turns.Length; hinge++)
        {
            turns[hinge] = beyond * (turns[hinge] - before[hinge]);
        }

        return turns;
    }

    private (double[] AtDemand, double[] Greatest) ChordsOf(int frame)
    {
        if (chords[frame] is { } known)
        {
            return known;
        }

        var (atDemand, greatest) = Frames[frame].History.Chords.Envelopes(Scores.DemandPosition);
        if (TurnsPastEnd(frame) is { } turns)
        {
            for (int hinge = 0; hinge < Frames[frame].Frame.Watched; hinge++)
            {
                atDemand[hinge] = Math.Max(atDemand[hinge], Math.Abs(LastChord(frame, hinge) + turns[hinge]));
            }
        }

        chords[frame] = (atDemand, greatest);
        return (atDemand, greatest);
    }

    /// <summary>The drift that a storey gains from a position to the demand, and at least the gain in Δe over the building's height.</summary>
    private double DriftSince(double position, PlanLine line, int storey) => Math.Max(
        (Math.Abs(Sway(line, storey, Scores.DemandPosition)) - Math.Abs(Sway(line, storey, position))) / model.Floors[storey].StoreyHeight,
        Math.Max(Scores.AtDemand.System.Displacement - Scores.Systems[(int)position].Displacement, 0) / model.Height);

    /// <summary>Of a quantity that is known at every event: its greatest size up to the demand, and over the whole push.</summary>
    private (double AtDemand, double Greatest) Envelope<T>(T series, double atDemand)
        where T : struct, ISeries
    {
        double greatest = 0;
        (atDemand, int lastBeforeDemand) = (Math.Abs(atDemand), (int)LastBeforeDemand);
        for (int point = 1; point <= Curve.End; point++)
        {
            greatest = double.MaxNative(greatest, Math.Abs(series.Value(point)));
            atDemand = point == lastBeforeDemand ? Math.Max(atDemand, greatest) : atDemand;
        }

        return (atDemand, greatest);
    }
}
