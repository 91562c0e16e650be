using SeismicWorker.Assessment.Results;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Rating.Checks;

/// <summary>
/// Columns that the mechanism would crush or pull to yield. The model has no axial hinges, so it cannot be trusted past that point,
/// which is found by letting the sway load grow with the base shear. Other columns have no such check.
/// </summary>
internal sealed class ColumnAxialChecks(MomentFrame frame, int frameIndex) : ICheckSource
{
    private readonly SortedDictionary<int, (Outcome Outcome, double Sway)> worst = [];

    public void Observe(PushResponse push)
    {
        foreach (var (index, column) in frame.Columns.Index())
        {
            double sway = push.Strengths[frameIndex].SwayAxial[index];
            double spare = Spare(column, sway);
            if (Math.Abs(sway) > spare)
            {
                double demand = Math.Abs(sway) * (push.Scores.DemandPosition >= push.Curve.Peak ? 1 : push.Facts.AtDemand.Shear / push.Curve.PeakShear);
                var outcome = push.Outcome(push.FirstReachOfShear(spare / Math.Abs(sway)), spare, demand);
                if (outcome.IsWorseThan(worst.GetValueOrDefault(index).Outcome))
                {
                    worst[index] = (outcome, sway);
                }
            }
        }
    }

    public IEnumerable<Finding> Findings() => worst.Select(each =>
    {
        var (column, (outcome, sway)) = (frame.Columns[each.Key], each.Value);
        return outcome.ToFinding(
            FailureModes.ColumnAxial, $"{frame.Grid.ColumnName(column.Storey, column.Position)}, sway in {frame.Direction}", "C5.5.2.2.1", Measure.AxialLoad,
            sway > 0 ? "Sway crushes it before the mechanism forms." : "Sway pulls all its bars to their limit before the mechanism forms.",
            trail => trail.Add("C5.5.2.2.1", "Axial load that sway may add", sway > 0 ? "No − NG" : "Nt + NG", Term.Force("NE,max", outcome.Limit),
                sway > 0 ? Term.Force("No", column.SquashLoad) : Term.Force("Nt", column.TensionCapacity), Term.Force("NG", column.UnderGravity.Loads.Gravity),
                Term.Force("NE at the mechanism", Math.Abs(sway))));
    });

    private static double Spare(FrameColumn column, double sway) =>
        sway > 0 ? column.SquashLoad - column.UnderGravity.Loads.Gravity : column.TensionCapacity + column.UnderGravity.Loads.Gravity;
}
