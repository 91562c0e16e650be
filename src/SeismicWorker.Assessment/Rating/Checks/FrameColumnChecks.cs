using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>The columns of one frame, by the chord rotation at each end: against Δcap, and against Δf,ULS (C5.5).</summary>
internal sealed class FrameColumnChecks(StructuralModel model, MomentFrame frame, int frameIndex) : ICheckSource
{
    private readonly Kept[] drift = new Kept[frame.Columns.Length];
    private readonly Kept[] gravityLoss = new Kept[frame.Columns.Length];
    private readonly Kept[] ssw = new Kept[frame.Columns.Length];
    private readonly Kept[] heaviest = new Kept[frame.Columns.Length];

    public void Observe(PushResponse push)
    {
        var (history, strengths) = (push.Frames[frameIndex].History, push.Strengths.Frames[frameIndex]);
        double[] demands = push.ChordRotationsAtDemand(frameIndex);
        for (int index = 0; index < frame.Columns.Length; index++)
        {
            var (column, capacity, below) = (frame.Columns[index], strengths.Columns[index], frame.JointBelow[index]);
            bool hinged = double.IsFinite(Math.Min(history.Yielded[2 * index], history.Yielded[(2 * index) + 1]));
            double swayIndex = Math.Max(strengths.SwayIndices[index], below == MemberEnd.Ground ? 0 : strengths.SwayIndices[below]);
            bool isSsw = !column.GravityRedistributes && IsInelastic(hinged, swayIndex) && column.JointTies.MakeNonDuctile(capacity);
            var kept = new Kept(default, capacity, AtFoot: false, hinged, swayIndex);
            heaviest[index] = heaviest[index].Capacity is null || capacity.AxialRatio > heaviest[index].Capacity.AxialRatio ? kept : heaviest[index];
            for (int hinge = (2 * index) + (column.Pinned ? 1 : 0); hinge < 2 * (index + 1); hinge++)
            {
                kept = kept with { AtFoot = hinge % 2 == 0 };
                var limits = strengths.Hinges[hinge];
                Keep(ref drift[index], kept, push.Outcome(history.Exhausted[hinge], kept.End.YieldDrift + capacity.Rotation.Plastic, demands[hinge]));
                Keep(ref isSsw ? ref ssw[index] : ref gravityLoss[index], kept, isSsw
                    ? push.Outcome(history.FirstMark[hinge], limits.FirstMark, demands[hinge])
                    : push.Outcome(history.SecondMark[hinge], limits.SecondMark, demands[hinge]));
            }
        }
    }

    public IEnumerable<Finding> Findings() => frame.Columns.SelectMany((column, index) => FindingsOf(index).Select(finding => finding with
    {
        AsDrift = new(IsFloor: false, column.Storey, frame.Direction, finding.Outcome!.Value.Limit * column.ClearHeight / column.Height),
    }));

    /// <summary>Each column in its worst push as an SSW or, if it never is one, in the push that loads it most.</summary>
    public IEnumerable<SswReview> Reviews() => frame.Columns.Select((column, index) =>
    {
        var kept = ssw[index].Capacity is null ? heaviest[index] : ssw[index];
        string reason = Invariant($"It {(kept.Hinged ? "reaches" : "does not reach")} its flexural or shear strength, and the sway index at its ends is at most {kept.SwayIndex:0.00}.");
        return ColumnFindings.Review(Element(index), kept.Capacity, column.JointTies, new(IsInelastic(kept.Hinged, kept.SwayIndex), reason), column.GravityRedistributes);
    });

    /// <summary>The first condition of C5.3.2.</summary>
    private static bool IsInelastic(bool hinged, double swayIndex) => hinged || swayIndex > MomentFrame.SwayIndexLimit;

    private static void Keep(ref Kept worst, in Kept column, in Outcome outcome)
    {
        if (outcome.IsWorseThan(worst.Outcome))
        {
            worst = column with { Outcome = outcome };
        }
    }

    private IEnumerable<Finding> FindingsOf(int index)
    {
        string element = Element(index);
        var kept = drift[index];
        yield return kept.Outcome.ToFinding(FailureModes.ColumnDrift, element, "C5.5.3.3.2", Measure.ChordRotation, ColumnFindings.Describe(kept.Capacity), trail =>
        {
            ExplainLoads(index, kept.Capacity, trail);
            ColumnCapacity.Of(kept.Capacity.Section, kept.Capacity.Loads, trail);
            trail.Add("Eq. C5.7", $"Deformation capacity at the {(kept.AtFoot ? "foot" : "head")}", "Δy/Lc + θp",
                Term.Percent("Δcap/Lc", kept.Outcome.Limit), Term.Percent("Δy/Lc", kept.End.YieldDrift),
                trail.Known(Term.Rotation("θp", kept.Capacity.Rotation.Plastic), "the θp above, and at most θa"));
        });

        foreach (var (each, isSsw) in new[] { (gravityLoss[index], false), (ssw[index], true) }.Where(pair => pair.Item1.Capacity is not null))
        {
            yield return ColumnFindings.GravityLoss(each.Outcome, element, each.Capacity, each.End, isSsw,
                trail => ExplainLoads(index, each.Capacity, trail));
        }
    }

    private void ExplainLoads(int index, ColumnCapacity capacity, Trail trail)
    {
        var column = frame.Columns[index];
        LoadWorking.Axial(model, model.Plan.StackAt(frame.Grid, column.Position), column.Storey, capacity.Loads.Axial, trail);
        LoadWorking.ClearHeight(model, frame.Grid.Column(column.Storey, column.Position)!, column.Storey, column.ClearHeight,
            "half the depth of the deepest beam at each end", trail);
        LoadWorking.ShearSpan(capacity.Loads.ShearSpan, column.ClearHeight, trail);
    }

    private string Element(int index) => $"{frame.Grid.ColumnName(frame.Columns[index].Storey, frame.Columns[index].Position)}, sway in {frame.Direction}";

    private readonly record struct Kept(Outcome Outcome, ColumnCapacity Capacity, bool AtFoot, bool Hinged, double SwayIndex)
    {
        public ColumnEnd End => AtFoot ? Capacity.Foot : Capacity.Head;
    }
}
