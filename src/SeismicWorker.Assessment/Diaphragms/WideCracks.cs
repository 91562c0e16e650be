using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Rating;

namespace SeismicWorker.Assessment.Diaphragms;

/// <param name="Open">From the centre of a column to the end of the length that passes no force.</param>
/// <param name="Binding">The rest of the crack's greatest length, across which a strut still bears.</param>
internal readonly record struct WideCrack(Run Open, double Binding);

/// <summary>The cracks that open between the floors and the frame beams as those yield (C5.6.3.6), at the drifts of 100%NBS.</summary>
internal sealed class WideCracks
{
    private const double FullDrift = 0.03;

    private readonly StructuralModel model;
    private readonly List<HingeSite>[][] sites;
    private readonly double[][] yieldDrifts;
    private readonly double[][] drifts;

    public WideCracks(StructuralModel model)
    {
        this.model = model;
        sites = [.. model.Frames.Select(frame => Enumerable.Range(0, frame.Grid.Storeys).Select(floor => HingeSite.Of(frame, floor)).ToArray())];
        yieldDrifts = [.. sites.Select(frame =>
            Array.ConvertAll(frame, floor => floor.Select(site => site.Hinge.YieldDrift).DefaultIfEmpty(1).Min()))];
        drifts = [.. sites.Select(frame => new double[frame.Length])];
        UncrackedShares = [.. model.Plan.Plates.Select(_ => 1.0)];
    }

    /// <summary>For each floor, the share of the design earthquake, up to 1, before any of its beams yields.</summary>
    public double[] UncrackedShares { get; }

    /// <summary>The length from the column's face that passes no force.</summary>
    /// <param name="pushedOut">The column is at a corner, or a frame at right angles can push it away from the floor.</param>
    /// <param name="ductile">Anchored deformed ductile bars cross the crack.</param>
    public static double Length(double beamDepth, bool pushedOut, bool ductile, double drift, double yieldDrift) =>
        (pushedOut ? 2 : 1) * beamDepth * (drift <= yieldDrift ? 0 : !ductile || drift >= FullDrift
            ? 1 : (drift - yieldDrift) / (FullDrift - yieldDrift));

    public void Observe(PushResponse push)
    {
        for (int frame = 0; frame < sites.Length; frame++)
        {
            for (int floor = 0; floor < sites[frame].Length && model.Frames[frame].Direction == push.Case.Direction; floor++)
            {
                var (position, drift) = push.Drift([model.Sway.FrameLines[frame]], floor, 2, yieldDrifts[frame][floor]);
                double yielded = FirstYield(model.Frames[frame], push.Frames[frame], floor);
                if (drift > yieldDrifts[frame][floor] && yielded <= push.Scores.DemandPosition)
                {
                    drifts[frame][floor] = Math.Max(drifts[frame][floor], drift);
                    UncrackedShares[floor] = Math.Min(UncrackedShares[floor], push.Scores.At(Math.Max(position, yielded)).Share);
                }
            }
        }
    }

    /// <summary>Stands in for the pushes that a symmetric structure was spared: each frame cracks as far as its mirror image.</summary>
    public void Mirror()
    {
        foreach (var parallel in model.Frames.Index().GroupBy(each => each.Item.Direction))
        {
            int[] across = [.. parallel.OrderBy(each => each.Item.Grid.Line.PositionMm).Select(each => each.Index)];
            foreach (var (frame, image) in across.Zip(Enumerable.Reverse(across)))
            {
                drifts[frame] = [.. drifts[frame].Zip(drifts[image], Math.Max)];
            }
        }
    }

    public List<WideCrack> At(int floor, bool ductile)
    {
        List<WideCrack> cracks = [];
        foreach (var (index, frame) in model.Frames.Index().Where(each => floor < each.Item.Grid.Storeys))
        {
            foreach (var site in sites[index][floor])
            {
                var stack = model.Plan.StackAt(frame.Grid, Array.IndexOf(frame.Grid.Along, site.Column));
                bool pushedOut = stack.Beams(floor).Count(beam => beam.Grid.IsFrame && beam.Grid.Line.Direction != frame.Direction) == 1
                    || (site.AtCorner && stack.Beams(floor).Count(beam => beam.Grid.Line.Direction != frame.Direction) < 2 && OnEdge(frame, floor));
                double length = Length(site.Hinge.BeamDepthMm, pushedOut, ductile, drifts[index][floor], site.Hinge.YieldDrift);
                if (length > 0)
                {
                    double tip = site.Face + Math.CopySign(length, site.Face - site.Column);
                    double greatest = Length(site.Hinge.BeamDepthMm, pushedOut, ductile: false, FullDrift, 0);
                    cracks.Add(new(new(frame.Direction, frame.Grid.Line.PositionMm, Math.Min(site.Column, tip), Math.Max(site.Column, tip)),
                        greatest - length));
                }
            }
        }

        return cracks;
    }

    /// <summary>Where in a push a floor's first beam yields. Beams that weaker columns or joints protect never do, whatever the drift.</summary>
    private static double FirstYield(MomentFrame frame, FrameState state, int floor)
    {
        double first = double.PositiveInfinity;
        for (int beam = 0; beam < frame.Beams.Length; beam++)
        {
            int start = 2 * (frame.Columns.Length + beam);
            if (frame.Beams[beam].Storey == floor)
            {
                first = Math.Min(first, Math.Min(state.History.Yielded[start], state.History.Yielded[start + 1]));
            }
        }

        return first;
    }

    private bool OnEdge(MomentFrame frame, int floor)
    {
        var offsets = model.Plan.StacksIn(floor).ConvertAll(stack => stack.Across(frame.Direction) - frame.Grid.Line.PositionMm);
        return offsets.Min() >= -Plan.SamePoint || offsets.Max() <= Plan.SamePoint;
    }
}
