using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Assessment.Walls;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>Each storey of the walls of one line, in flexure and in shear: against Δcap, and against half of it if it may crush (C5.5.4.4).</summary>
/// <param name="lineIndex">Among the wall lines.</param>
internal sealed class WallChecks(StructuralModel model, WallLine line, int lineIndex, Notes notes) : ICheckSource
{
    private const double CoreAxialRatio = 0.15;

    private static readonly HingePart[] Parts = [HingePart.Foot, HingePart.Head, HingePart.Shear];

    private readonly Kept[] drift = new Kept[line.Storeys.Length];
    private readonly Kept[] ssw = new Kept[line.Storeys.Length];

    public void Observe(IStructureResponse response)
    {
        int frameIndex = response.Strengths.Frames.Length + lineIndex;
        var strengths = response.Strengths.Walls[lineIndex];
        var nearestToYield = NearestToYield(response, frameIndex, strengths);
        for (int index = 0; index < line.Storeys.Length; index++)
        {
            Kept[] parts = [.. Parts.Select(part => Failure(response, new(frameIndex, part, index), strengths))];
            double firstFailure = parts.Min(each => each.Outcome.Position);
            foreach (var (part, kept) in Parts.Zip(parts))
            {
                var hinge = new HingeName(frameIndex, part, index);
                var (wall, yielded) = (kept.Wall, response.Yields(hinge));
                if (kept.Outcome.Position == firstFailure)
                {
                    Keep(ref drift[index], kept, kept.Outcome);
                }

                // A hinge that never yields does not set the wall's deformation capacity, unless it would be the first to. The base always counts.
                bool isBase = part == HingePart.Foot && line.Storeys[index].Storey == 0;
                double half = NonDuctileColumn.GravityLimit(Capacity(wall, kept.InShear), 0, ssw: true);
                if (wall.FailsThroughThickness && (yielded || isBase || hinge == nearestToYield[line.Storeys[index].Position]))
                {
                    Keep(ref ssw[index], kept with { Shear = null }, response.Rotation(hinge, half));
                }
                else if (wall.FailsThroughThickness && kept.Shear is { Shear.Reached: true } && half > wall.ShearYieldDrift)
                {
                    var inShear = InShear(response, hinge, strengths, response.Rotation(hinge, half));
                    Keep(ref ssw[index], inShear, inShear.Outcome);
                }

                if (isBase && yielded && !wall.IsSquat && wall.Shear * wall.Loads.ShearSpan < 1.5 * wall.DevelopedMoment)
                {
                    wall.WarnIfShearFollowsHinging(
                        "Review its shear strength, or raise the wall_shear_amplification setting to see the brittle case.", notes);
                }

                if (yielded && part != HingePart.Shear)
                {
                    wall.WarnIfTooLightToSpreadCracks(notes);
                }

                if (kept.Shear is { Shear: var force } && (yielded || force.Demand > WallShear.DesignLimit(wall.Section)))
                {
                    wall.WarnIfAboveStressLimit(notes);
                }

                if (wall.AxialRatio > CoreAxialRatio && (kept.Shear is { } shear ? yielded || shear.Shear.Demand >= wall.Shear : wall.IsSquat && line.Storeys[index].Storey == 0))
                {
                    FlagShearCore(wall);
                }
            }
        }
    }

    public IEnumerable<Finding> Findings() => Findings(drift, isSsw: false).Concat(Findings(ssw, isSsw: true));

    private static void Keep(ref Kept worst, in Kept wall, in Outcome outcome) => worst = outcome.IsWorseThan(worst.Outcome) ? wall with { Outcome = outcome } : worst;

    private static double Capacity(WallCapacity wall, bool inShear) =>
        inShear ? wall.ShearYieldDrift + wall.ShearRotation : wall.YieldDrift + wall.Rotation;

    private Kept Failure(IStructureResponse response, HingeName hinge, WallStrengths strengths)
    {
        var (wall, inShear) = (strengths.Marked[hinge.IndexIn(line.Elastic)], hinge.Part == HingePart.Shear);
        var outcome = response.Failure(hinge, Capacity(wall, inShear));
        return inShear ? InShear(response, hinge, strengths, outcome) : new(outcome, wall, InShear: false);
    }

    private Kept InShear(IStructureResponse response, HingeName hinge, WallStrengths strengths, Outcome inShearAlone)
    {
        double footYield = strengths.Marked[(hinge with { Part = HingePart.Foot }).IndexIn(line.Elastic)].YieldDrift;
        var check = WallShearCheck.Of(response, hinge, strengths.Marked[hinge.IndexIn(line.Elastic)], footYield, inShearAlone);
        return new(check.Outcome, check.Wall, InShear: true, check);
    }

    /// <summary>By position: for a wall that may crush and that stayed elastic, the hinge that came closest to its strength.</summary>
    private HingeName?[] NearestToYield(IStructureResponse response, int frameIndex, WallStrengths strengths)
    {
        var nearest = new (double Usage, HingeName? Hinge)[line.Grid.Along.Length];
        foreach (var (index, wall) in Array.Exists(strengths.Marked, each => each is { FailsThroughThickness: true }) ? line.Storeys.Index() : [])
        {
            foreach (var hinge in Parts.Select(part => new HingeName(frameIndex, part, index)))
            {
                (double Usage, HingeName?) found = response.Yields(hinge) ? (double.PositiveInfinity, null) : (response.Usage(hinge), hinge);
                nearest[wall.Position] = found.Usage > nearest[wall.Position].Usage * (1 + 1e-6) ? found : nearest[wall.Position];
            }
        }

        return Array.ConvertAll(nearest, each => each.Hinge);
    }

    private void FlagShearCore(WallCapacity wall) => notes.Warn(line.Grid.Line.Source, "line_id",
        $"Wall {wall.Section.Input.Id} on line {line.Grid.Line.Id} is dominated by shear under more than 0.15 Ag f′c, so it is a possible severe structural weakness.",
        "If interconnected walls like it resist over 60% of the lateral demand, assess them as a shear core (C5.5.3.3.3.3). The score does not allow for that.");

    private IEnumerable<Finding> Findings(Kept[] worst, bool isSsw) => worst.Zip(line.Storeys).Where(each => each.First.Wall is not null).Select(each =>
    {
        var ((outcome, wall, inShear, shear), storey) = each;
        var (yield, further) = inShear ? (wall.ShearYieldDrift, wall.ShearRotation) : (wall.YieldDrift, wall.Rotation);
        string note = Invariant($"Section {wall.Section.Input.Id} at n = {wall.AxialRatio:0.00}, limited by {(inShear ? wall.ShearLimitedBy : wall.LimitedBy)}.");
        return new CheckSubject(
            isSsw ? FailureModes.WallSsw : FailureModes.WallDrift, $"{line.Grid.ColumnName(storey.Storey, storey.Position)}, sway in {line.Direction}",
            isSsw ? "C5.5.4.4" : "C5.5.3.3.3", shear is { ByForce: true } ? Measure.Shear : Measure.ChordRotation, note + shear?.Note, trail =>
            {
                ExplainLoads(storey, wall.Loads, trail);
                WallCapacity.Of(wall.Section, wall.Loads, wall.StartInTension, trail);
                if (shear is { ByForce: true })
                {
                    trail.Add("C5.5.3.3.3", "Limit on the shear of a wall that has no drift to give after it", "Vp", Term.Force("limit", outcome.Limit),
                        trail.Known(Term.Force("Vp", wall.Shear), "the least shear strength above"));
                    return;
                }

                if (inShear && !wall.ControlledByShear)
                {
                    trail.Cite(Term.Rotation("θp",
                        further).Derived($"C5.5.3.3.3.3 once the shear strength is reached, limited by {wall.ShearLimitedBy}"));
                }
                else if (inShear && further == 0)
                {
                    trail.Cite(Term.Rotation("θp", 0).Derived($"none once the shear strength is reached, because of {wall.ShearLimitedBy}"));
                }

                trail.Add(isSsw ? "C5.5.4.4, Eq. C5.12b" : "Eq. C5.7", $"Deformation limit in {(inShear ? "shear" : "flexure")}", isSsw ? "½ (Δy/Lc + θp)" : "Δy/Lc + θp",
                    Term.Percent("limit", outcome.Limit), Term.Percent("Δy/Lc", yield), Term.Rotation("θp", further));
            })
        {
            Converted = shear?.Working,
        }.Score(outcome);
    });

    private void ExplainLoads(WallStorey wall, WallLoads loads, Trail trail)
    {
        LoadWorking.Axial(model, model.Plan.StackAt(line.Grid, wall.Position), wall.Storey, loads.Axial, trail);
        LoadWorking.ClearHeight(model, line.Grid.Column(wall.Storey, wall.Position)!, wall.Storey, loads.ClearHeight, "the depth of the floor",
            trail);
        var above = Term.Length("hw", loads.HeightAbove).Derived("the storey heights from the foot of this storey to the top of the wall");
        trail.Cite(above);
        trail.Add("C5.5.3.1", "Shear span at the foot of this storey", "Lbase hw / Hw, and at least the lesser of Lbase and H / 2",
            Term.Length("Lc", loads.ShearSpan),
            Term.Length("Lbase", loads.BaseShearSpan).Pushed("M/V at the wall's base while the building is elastic, kept from half a storey to Hw"),
            above,
            Term.Length("Hw", wall.WallHeight).Derived("the heights of all the wall's storeys"), LoadWorking.StoreyHeight(model, wall.Storey));
    }

    private readonly record struct Kept(Outcome Outcome, WallCapacity Wall, bool InShear, WallShearCheck? Shear = null);
}
