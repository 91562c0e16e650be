using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>The plastic mechanisms that a reviewer would try by hand, for one direction and sense of sway, with strengths under gravity load.</summary>
internal sealed class Mechanism
{
    private readonly Dictionary<MomentFrame, double[]> beamShears = [];
    private readonly double[] storeyShears;
    private readonly double[] wallShears;
    private readonly double[] storeyShares;
    private readonly bool forward;
    private double work;

    /// <param name="shares">Of the base shear, at each floor.</param>
    /// <param name="strongFloors">For a frame, the floors whose beams and joints are taken not to yield.</param>
    public Mechanism(StructuralModel model, Axis direction, bool forward, double[] shares, IReadOnlyDictionary<MomentFrame, bool[]>? strongFloors = null)
    {
        (storeyShears, wallShears, this.forward) = (new double[shares.Length], new double[shares.Length], forward);
        foreach (var frame in model.Frames.Where(frame => frame.Direction == direction))
        {
            Add(frame, strongFloors?.GetValueOrDefault(frame));
        }

        foreach (var walls in model.Walls.Where(walls => walls.Direction == direction))
        {
            Add(walls);
        }

        storeyShares = [.. shares.Select((_, storey) => shares.Skip(storey).Sum())];
        BeamSwayShear = work / storeyShares.Select((share, storey) => share * model.Sway.Floors[storey].StoreyHeight).Sum();
        StoreySwayShears = [.. storeyShears.Zip(storeyShares, (shear, share) => shear / share)];
    }

    /// <summary>The base shear that hinges the bases, the coupling beams, and every frame joint in the weakest of its beams, columns and core.</summary>
    public double BeamSwayShear { get; }

    /// <summary>The base shear that hinges both ends of every column in each storey, and hinges or shears its walls.</summary>
    public double[] StoreySwayShears { get; }

    /// <summary>When a storey sways first, the beams reach only this share of their strength. It is negative for backward sway.</summary>
    private double BeamShare => Math.Min(StoreySwayShears.Min() / BeamSwayShear, 1) * (forward ? 1 : -1);

    /// <summary>
    /// Whether walls stop the storeys on both sides of a floor from swaying alone: with the margin that C5.7.1 asks of columns,
    /// and with the walls strong enough for half of the storey's shear by themselves.
    /// </summary>
    public bool WallsPreventStoreySway(int floor) => Enumerable.Range(floor, Math.Min(2, storeyShears.Length - floor))
        .All(storey => 2 * wallShears[storey] >= BeamSwayShear * storeyShares[storey] && MomentFrame.SwayIndexLimit * StoreySwayShears[storey] >= BeamSwayShear);

    /// <summary>The compression that sway adds to each column: the shears of the beams above it.</summary>
    public double[] SwayAxialLoads(MomentFrame frame)
    {
        double[] shears = beamShears[frame], loads = new double[frame.Columns.Length];
        double share = BeamShare;
        for (int index = loads.Length - 1; index >= 0; index--)
        {
            var (above, before, after) = frame.Joints[index];
            loads[index] = (above < 0 ? 0 : loads[above]) + (share * ((before < 0 ? 0 : shears[before]) - (after < 0 ? 0 : shears[after])));
        }

        return loads;
    }

    /// <summary>The same for each wall storey, from its coupling beams.</summary>
    public double[] SwayAxialLoads(WallLine walls) => walls.AxialLoads(link => BeamShare * walls.Links[link].Beam.Shear);

    private void Add(MomentFrame frame, bool[]? strongFloors)
    {
        double[] shears = beamShears[frame] =
        [
            .. frame.Beams.Select((beam, index) =>
                (Moment(beam, frame.StartJoint[index], atStart: true) + Moment(beam, frame.StartJoint[index] + 1, atStart: false)) / beam.Capacity.ClearSpan),
        ];
        work += frame.Beams.Select((beam, index) => shears[index] * beam.Span).Sum();
        foreach (var (index, column) in frame.Columns.Index())
        {
            double foot = column.Pinned ? 0 : column.UnderGravity.Foot.Strength;
            bool freeHead = frame.Joints[index] is { ColumnAbove: < 0, BeamBefore: < 0, BeamAfter: < 0 };
            storeyShears[column.Storey] += (foot + (freeHead ? 0 : column.UnderGravity.Head.Strength)) / column.ClearHeight;
            work += column.Storey == 0 ? foot : 0;
        }

        double Moment(FrameBeam beam, int joint, bool atStart)
        {
            double beams = frame.BeamMoments(joint, forward), columns = frame.ColumnMoments(joint, frame.UnderGravity);
            double core = frame.CoreStrength(joint, forward, frame.UnderGravity)?.Moment * beam.Capacity.ClearSpan / beam.Span ?? double.PositiveInfinity;
            double reached = strongFloors?[beam.Storey] == true ? columns : Math.Min(Math.Min(beams, columns), core);
            return beam.Capacity.Hinge(atStart, forward).Strength * reached / beams;
        }
    }

    private void Add(WallLine walls)
    {
        work += walls.Links.Sum(link => link.Beam.Shear * link.Span);
        foreach (var (wall, pair) in walls.Storeys.Zip(walls.UnderGravity))
        {
            var (foot, head) = (pair.Bent(forward), pair.Bent(!forward));
            double share = foot.IsEffective ? 1 : FrameStrengths.LeastStrengthShare;
            bool freeHead = walls.Grid.Column(wall.Storey + 1, wall.Position) is null
                && (walls.Grid.Beam(wall.Storey, wall.Position - 1) ?? walls.Grid.Beam(wall.Storey, wall.Position)) is null;
            double shear = Math.Min(foot.Shear, share * (foot.Moment + (freeHead ? 0 : head.DevelopedMoment)) / wall.Height);
            storeyShears[wall.Storey] += shear;
            wallShears[wall.Storey] += shear;
            work += wall.Storey == 0 ? share * foot.Moment : 0;
        }
    }
}
