using SeismicWorker.Assessment.Analysis;

namespace SeismicWorker.Assessment.Rating;

/// <summary>
/// One push as the checks see it. This is the one place where higher modes are added: at a share s of the design earthquake, a demand is
/// √(push² + (k·s·higher)²). It is valid only until the solver's next push.
/// </summary>
internal sealed class PushedResponse(PushResponse push, HigherModes higher, HigherModeFactors factors) : IStructureResponse
{
    public PushResponse Push => push;

    public HigherModes Higher => higher;

    public HigherModeFactors Factors => factors;

    public PushFacts Facts { get; } = new(push.Case.Name, push.Scores.AtDemand, push.Demand, factors, higher.MainPeriod);

    public LoadCase Case => push.Case;

    public PushStrengths Strengths => push.Strengths;

    public Outcome LateralCapacity => Outcome(
        new(push.Curve.End, 0), push.Scores.Systems.Max(system => system.Displacement), 0, new(push.Scores.AtDemand.System.Displacement, 0, 0));

    public double PeakShear => push.Curve.PeakShear;

    public double FirstDrop => push.FirstDrop < push.Curve.End ? push.Scores.At(push.FirstDrop).Share : double.PositiveInfinity;

    public Collapse DescribeCollapse() =>
        new($"{PushNarrative.Mechanism(push)} {PushNarrative.Ending(push)}", push.Curve.PeakShear, push.Curve.Shear(push.Curve.End));

    public Outcome Drift(DriftGauge gauge, double limit, bool pastCapacity = false)
    {
        double k = factors.Rotation.Value, factor = factors.Drift.Value, higherAtLimit = 0;
        var (first, greatest) = (Reach.Never, default(Parts));
        foreach (var line in gauge.Lines)
        {
            for (int storey = gauge.Storey; storey < Math.Min(gauge.Storey + gauge.Storeys, push.Floors.Count) && line != PlanLine.Held; storey++)
            {
                double height = push.Floors[storey].StoreyHeight, sway = higher.Sway(line, storey);
                var (reach, atDemand) = push.Sway(line, storey, limit / factor * height, k * sway, pastCapacity);
                var parts = Parts(atDemand / height, sway / height);
                greatest = parts.At(1) > greatest.At(1) || greatest == default ? parts : greatest;
                (first, higherAtLimit) = reach.Position < first.Position ? (reach with { Push = reach.Push / height }, parts.Higher) : (first, higherAtLimit);
            }
        }

        return greatest == default ? default : Outcome(first, limit, higherAtLimit, greatest);
    }

    /// <summary>Of a storey drift.</summary>
    public Parts Parts(double pushed, double modal) => new(pushed, modal, factors.Rotation.Value) { Factor = factors.Drift.Value };

    public bool Yields(HingeName hinge) => double.IsFinite(push.Frames[hinge.Line].History.Yielded[IndexOf(hinge)]);

    public double FirstYield(ReadOnlySpan<HingeName> hinges)
    {
        double first = double.PositiveInfinity;
        foreach (var hinge in hinges)
        {
            first = Math.Min(first, push.Frames[hinge.Line].History.Yielded[IndexOf(hinge)]);
        }

        return double.IsFinite(first) ? push.Scores.At(first).Share : first;
    }

    public (HingeName Hinge, double Share)? FirstFailure(IEnumerable<HingeName> hinges)
    {
        var first = (Hinge: default(HingeName), Position: double.PositiveInfinity);
        foreach (var hinge in hinges)
        {
            double position = push.Frames[hinge.Line].History.Exhausted[IndexOf(hinge)];
            first = position < first.Position ? (hinge, position) : first;
        }

        return double.IsFinite(first.Position) ? (first.Hinge, push.Scores.At(first.Position).Share) : null;
    }

    public double Usage(HingeName hinge) => push.GreatestChord(hinge.Line, IndexOf(hinge)) / YieldRotation(hinge);

    public Outcome Rotation(HingeName hinge, double limit) => Rotation(hinge, limit, isCapacity: false);

    public Outcome Failure(HingeName hinge, double capacity) => Rotation(hinge, capacity, isCapacity: true);

    public Outcome Shear(HingeName hinge, double strength)
    {
        double yield = YieldRotation(hinge), yielded = push.Frames[hinge.Line].History.Yielded[IndexOf(hinge)], modal = HigherRotation(hinge);
        var (reach, atDemand) = push.Chord(hinge.Line, IndexOf(hinge), yield, modal, isCapacity: false);
        reach = yielded < reach.Position ? new(yielded, yield) : reach;
        atDemand = yielded <= push.Scores.DemandPosition ? yield : atDemand;
        return Outcome(reach with { Push = Force(reach.Push) }, strength, modal / yield * strength, new(Force(atDemand), modal / yield * strength, 1));

        double Force(double chord) => Math.Min(chord / yield, 1) * strength;
    }

    public Outcome SwayLoad(double atMechanism, double limit)
    {
        double perShear = atMechanism / push.Curve.PeakShear;
        var (reach, atDemand) = push.BaseShear(limit / perShear);
        return Outcome(reach with { Push = limit }, limit, 0, new(perShear * atDemand, 0, 0));
    }

    public EarthquakeShare Under(double share) => push.Scores.Under(share);

    private Outcome Rotation(HingeName hinge, double limit, bool isCapacity)
    {
        // A wall's shear takes the higher modes as they are, and its flexure takes none.
        double k = hinge.Line < Strengths.Frames.Length ? factors.Rotation.Value : 1;
        double modal = hinge.Line < Strengths.Frames.Length || hinge.Part == HingePart.Shear ? HigherRotation(hinge) : 0;
        var (reach, atDemand) = push.Chord(hinge.Line, IndexOf(hinge), limit, k * modal, isCapacity);
        return Outcome(reach, limit, modal, new(atDemand, modal, k));
    }

    /// <summary>The elastic chord rotation under the higher modes' moment.</summary>
    private double HigherRotation(HingeName hinge)
    {
        int index = IndexOf(hinge);
        ref var limits = ref push.Frames[hinge.Line].Limits[index];
        return limits.YieldRotation == 0 ? 0 : limits.YieldRotation * higher.Moment(hinge.Line, index) / limits.Strength(push.Sense(hinge.Line, index));
    }

    private Outcome Outcome(Reach reach, double limit, double higherAtLimit, Parts atDesign) =>
        new(Facts, push.Scores.At(reach.Position), reach.Position <= Math.Max(push.Curve.End, push.Scores.DemandPosition), limit, atDesign.At(1))
        {
            Position = reach.Position,
            AtDesign = atDesign,
            AtShare = (reach.Push, higherAtLimit),
        };

    private double YieldRotation(HingeName hinge) => push.Frames[hinge.Line].Limits[IndexOf(hinge)].YieldRotation;

    private int IndexOf(HingeName hinge) => hinge.IndexIn(push.Frames[hinge.Line].Frame);
}
