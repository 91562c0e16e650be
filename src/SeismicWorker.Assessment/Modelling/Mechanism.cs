using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>The plastic mechanisms that a reviewer would try by hand, for one direction and sense of sway, with strengths under gravity load.</summary>
internal sealed class Mechanism
{
    private readonly Dictionary<MomentFrame, double[]> beamShears = [];

    /// <param name="shares">Of the base shear, at each floor.</param>
    /// <param name="strongFloors">For a frame, the floors whose beams are taken not to yield.</param>
    public Mechanism(StructuralModel model, Axis direction, bool forward, double[] shares, IReadOnlyDictionary<MomentFrame, bool[]>? strongFloors = null)
    {
        double[] storeyShears = new double[shares.Length];
        double work = 0;
        foreach (var frame in model.Frames.Where(frame => frame.Direction == direction))
        {
            beamShears[frame] = BeamShears(frame, forward, strongFloors?.GetValueOrDefault(frame));
            work += frame.Beams.Select((beam, index) => beamShears[frame][index] * beam.Span).Sum();
            foreach (var (index, column) in frame.Columns.Index())
            {
                double foot = column.Pinned ? 0 : column.UnderGravity.Foot.Strength;
                bool freeHead = frame.Joints[index] is { ColumnAbove: < 0, BeamBefore: < 0, BeamAfter: < 0 };
                storeyShears[column.Storey] += (foot + (freeHead ? 0 : column.UnderGravity.Head.Strength)) / column.ClearHeight;
                work += column.Storey == 0 ? foot : 0;
            }
        }

        double[] storeyShares = [.. shares.Select((_, storey) => shares.Skip(storey).Sum())];
        BeamSwayShear = work / storeyShares.Select((share, storey) => share * model.Sway.Floors[storey].StoreyHeight).Sum();
        StoreySwayShears = [.. storeyShears.Zip(storeyShares, (shear, share) => shear / share)];
    }

    /// <summary>The base shear that hinges the column bases and every joint: in its beams or, where they are weaker, its columns.</summary>
    public double BeamSwayShear { get; }

    /// <summary>The base shear that hinges both ends of every column in each storey.</summary>
    public double[] StoreySwayShears { get; }

    /// <summary>
    /// The compression that sway adds to each column: the shears of the beams above it. When a storey sways first,
    /// the beams reach only that share of their strength.
    /// </summary>
    public double[] SwayAxialLoads(MomentFrame frame, bool forward)
    {
        double share = Math.Min(StoreySwayShears.Min() / BeamSwayShear, 1) * (forward ? 1 : -1);
        double[] shears = beamShears[frame], loads = new double[frame.Columns.Length];
        for (int index = loads.Length - 1; index >= 0; index--)
        {
            var (_, above, before, after) = frame.Joints[index];
            loads[index] = (above < 0 ? 0 : loads[above]) + (share * ((before < 0 ? 0 : shears[before]) - (after < 0 ? 0 : shears[after])));
        }

        return loads;
    }

    private static double[] BeamShears(MomentFrame frame, bool forward, bool[]? strongFloors)
    {
        return [.. frame.Beams.Select((beam, index) => (Moment(beam, frame.StartJoint[index], true) + Moment(beam, frame.StartJoint[index] + 1, false)) / beam.Capacity.ClearSpan)];

        double Moment(FrameBeam beam, int joint, bool atStart)
        {
            double columnShare = frame.ColumnMoments(joint, frame.UnderGravity) / frame.BeamMoments(joint, forward);
            return beam.Capacity.Hinge(atStart, forward).Strength * (strongFloors?[beam.Storey] == true ? columnShare : Math.Min(columnShare, 1));
        }
    }
}
