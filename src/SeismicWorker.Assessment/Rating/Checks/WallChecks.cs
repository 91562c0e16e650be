using SeismicWorker.Assessment.Analysis;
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

    private readonly Kept[] drift = new Kept[line.Storeys.Length];
    private readonly Kept[] ssw = new Kept[line.Storeys.Length];

    public void Observe(PushResponse push)
    {
        int frameIndex = push.Strengths.Frames.Length + lineIndex;
        var (history, strengths) = (push.Frames[frameIndex].History, push.Strengths.Walls[lineIndex]);
        double[] demands = push.ChordRotationsAtDemand(frameIndex);
        int[] nearestToYield = NearestToYield(push.Frames[frameIndex]);
        for (int index = 0; index < line.Storeys.Length; index++)
        {
            int shear = line.Elastic.SlipHinge(index);
            double firstFailure = Math.Min(Math.Min(Failure(2 * index), Failure((2 * index) + 1)), Failure(shear));
            foreach (int hinge in (ReadOnlySpan<int>)[2 * index, (2 * index) + 1, shear])
            {
                var (wall, limits, yielded) = (strengths.Marked[hinge], strengths.Hinges[hinge], double.IsFinite(history.Yielded[hinge]));
                var kept = new Kept(default, wall, hinge == shear);
                if (Failure(hinge) == firstFailure)
                {
                    Keep(ref drift[index], kept, push.Outcome(firstFailure, limits.SecondMark, demands[hinge]));
                }

                // A hinge that never yields does not set the wall's deformation capacity, unless it would be the first to. The base always counts.
                bool isBase = hinge == 2 * index && line.Storeys[index].Storey == 0;
                if (wall.FailsThroughThickness && (yielded || isBase || hinge == nearestToYield[line.Storeys[index].Position]))
                {
                    Keep(ref ssw[index], kept, push.Outcome(history.FirstMark[hinge], limits.FirstMark, demands[hinge]));
                }

                if (isBase && yielded && !wall.IsSquat && !wall.ControlledByShear && wall.Shear * wall.Loads.ShearSpan < 1.5 * wall.DevelopedMoment
                    && wall.Shear * wall.Loads.ShearSpan < wall.Overstrength())
                {
                    notes.Warn(wall.Section.Input.Source, "ties", $"Wall {wall.Section.Input.Id} is scored as hinging, but at flexural overstrength it would fail in shear first.",
                        "Review its shear strength, or raise the wall_shear_amplification setting to see the brittle case.");
                }

                if (wall.AxialRatio > CoreAxialRatio && (hinge == shear ? yielded : wall.IsSquat && line.Storeys[index].Storey == 0))
                {
                    FlagShearCore(wall);
                }
            }
        }

        double Failure(int hinge) => Math.Min(history.SecondMark[hinge], history.Exhausted[hinge]);
    }

    public IEnumerable<Finding> Findings() => Findings(drift, isSsw: false).Concat(Findings(ssw, isSsw: true));

    private static void Keep(ref Kept worst, in Kept wall, in Outcome outcome) => worst = outcome.IsWorseThan(worst.Outcome) ? wall with { Outcome = outcome } : worst;

    /// <summary>By position: for a wall that stayed elastic, the hinge that ended the push closest to its strength; otherwise −1.</summary>
    private int[] NearestToYield(FrameState state)
    {
        var nearest = new (double Usage, int Hinge)[line.Grid.Along.Length];
        foreach (var (index, wall) in line.Storeys.Index())
        {
            foreach (int hinge in (ReadOnlySpan<int>)[2 * index, (2 * index) + 1, line.Elastic.SlipHinge(index)])
            {
                double usage = Math.Abs(state.Moments[hinge]) / state.Limits[hinge].Strength(Math.Sign(state.Moments[hinge]));
                var found = double.IsFinite(state.History.Yielded[hinge]) ? (double.PositiveInfinity, -1) : (usage, hinge);
                nearest[wall.Position] = found.Item1 > nearest[wall.Position].Usage * (1 + 1e-6) ? found : nearest[wall.Position];
            }
        }

        return Array.ConvertAll(nearest, each => each.Usage > 0 ? each.Hinge : -1);
    }

    private void FlagShearCore(WallCapacity wall) => notes.Warn(line.Grid.Line.Source, "line_id",
        $"Wall {wall.Section.Input.Id} on line {line.Grid.Line.Id} is dominated by shear under more than 0.15 Ag f′c, so it is a possible severe structural weakness.",
        "If interconnected walls like it resist over 60% of the lateral demand, assess them as a shear core (C5.5.3.3.3.3). The score does not allow for that.");

    private IEnumerable<Finding> Findings(Kept[] worst, bool isSsw) => worst.Zip(line.Storeys).Where(each => each.First.Wall is not null).Select(each =>
    {
        var ((outcome, wall, inShear), storey) = each;
        var (yield, further) = inShear ? (wall.ShearYieldDrift, wall.ShearRotation) : (wall.YieldDrift, wall.Rotation);
        string note = Invariant($"Section {wall.Section.Input.Id} at n = {wall.AxialRatio:0.00}, limited by {(inShear ? wall.ShearLimitedBy : wall.LimitedBy)}.");
        return outcome.ToFinding(
            isSsw ? FailureModes.WallSsw : FailureModes.WallDrift, $"{line.Grid.ColumnName(storey.Storey, storey.Position)}, sway in {line.Direction}",
            isSsw ? "C5.5.4.4" : "C5.5.3.3.3", Measure.ChordRotation, note, trail =>
            {
                ExplainLoads(storey, wall.Loads, trail);
                WallCapacity.Of(wall.Section, wall.Loads, wall.StartInTension, trail);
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
            });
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

    private readonly record struct Kept(Outcome Outcome, WallCapacity Wall, bool InShear);
}
