using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Results;

namespace SeismicWorker.Assessment.Explaining;

/// <summary>The plan and elevations, drawn from the model that was analysed and not from the input, so that they show what was understood.</summary>
internal static class Drawings
{
    public static PlanDiagram Plan(Plan plan)
    {
        var plate = plan.Plates[0];
        return new(new(new(plate.MinX, plate.MinY), new(plate.MaxX, plate.MaxY)), new(plate.Rigid.MassX, plate.Rigid.MassY), [.. plan.Grids.Select(Line)]);

        PlanLineDiagram Line(MemberGrid grid)
        {
            var ends = grid.ColumnPositions(0).Select(position => grid.IsWall ? plan.StackAt(grid, position).Ends(0) : [grid.Point(position)])
                .Select(points => new SegmentMm(new(points[0].X, points[0].Y), new(points[^1].X, points[^1].Y))).ToList();
            return new(grid.Line.Id, grid.Line.Kind, new(ends[0].From, ends[^1].To), grid.IsWall ? [] : ends.ConvertAll(each => each.From), grid.IsWall ? ends : []);
        }
    }

    public static Elevation Of(MomentFrame frame, FrameState state, double[] levels)
    {
        double[] along = frame.Grid.Along;
        SegmentMm[] members =
        [
            .. frame.Columns.Select(column => Upright(along[column.Position], column.Storey, levels)),
            .. frame.Beams.Select(beam => Level(along[beam.Bay], along[beam.Bay + 1], levels[beam.Storey + 1])),
        ];
        var joints = frame.Cores.Select((joint, core) => Mark(state, state.Frame.SlipHinge(core), members[joint].To, MarkKind.JointShear));
        return new(frame.Grid.Line.Id, members, [.. FlexuralHinges(state, members).Concat(joints).OfType<HingeMark>()]);
    }

    public static Elevation Of(WallLine line, FrameState state, double[] levels)
    {
        double Edge(WallStorey wall, double share) => line.Grid.Along[wall.Position] + (share * wall.Section.Length);
        double Centroid(WallStorey wall) => Edge(wall, -0.5) + wall.Section.Centroid;
        SegmentMm[] axes =
        [
            .. line.Storeys.Select(wall => Upright(Centroid(wall), wall.Storey, levels)),
            .. line.Links.Select(link => Level(Centroid(line.Storeys[link.Start]), Centroid(line.Storeys[link.Start + 1]), levels[line.Storeys[link.Start].Storey + 1])),
        ];
        SegmentMm[] outline =
        [
            .. line.Storeys.SelectMany(wall => new[]
            {
                Upright(Edge(wall, -0.5), wall.Storey, levels), Upright(Edge(wall, 0.5), wall.Storey, levels), Level(Edge(wall, -0.5), Edge(wall, 0.5), levels[wall.Storey + 1]),
            }),
            .. axes[line.Storeys.Length..],
        ];
        var shear = line.Storeys.Select((_, index) => Mark(state, state.Frame.SlipHinge(index), Between(axes[index], 0.5), MarkKind.WallShear));
        return new(line.Grid.Line.Id, outline, [.. FlexuralHinges(state, axes).Concat(shear).OfType<HingeMark>()]);
    }

    /// <summary>Each is drawn at least a tenth of the way along its member, so that those round one joint can be told apart.</summary>
    private static IEnumerable<HingeMark?> FlexuralHinges(FrameState state, SegmentMm[] axes) => state.Frame.Members.SelectMany((member, index) => new[]
    {
        Mark(state, 2 * index, Between(axes[index], Math.Max(member.Start.Face / member.Length, 0.1)), MarkKind.Flexure),
        Mark(state, (2 * index) + 1, Between(axes[index], 1 - Math.Max(member.End.Face / member.Length, 0.1)), MarkKind.Flexure),
    });

    private static HingeMark? Mark(FrameState state, int hinge, PointMm at, MarkKind kind) =>
        double.IsFinite(state.History.Yielded[hinge]) ? new(at, kind, double.IsFinite(state.History.Exhausted[hinge])) : null;

    private static SegmentMm Upright(double along, int storey, double[] levels) => new(new(along, levels[storey]), new(along, levels[storey + 1]));

    private static SegmentMm Level(double from, double to, double height) => new(new(from, height), new(to, height));

    private static PointMm Between(SegmentMm line, double share) =>
        new(line.From.X + (share * (line.To.X - line.From.X)), line.From.Y + (share * (line.To.Y - line.From.Y)));
}
