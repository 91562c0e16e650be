using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Members;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A beam end that may hinge and elongate beside a precast floor.</summary>
/// <param name="Column">The coordinate of its column along the line.</param>
/// <param name="Face">The coordinate of the column's face.</param>
/// <param name="AtCorner">No beam lies beyond the column, so nothing restrains the hinge.</param>
internal sealed record HingeSite(double Column, double Face, bool AtCorner, ElongatingHinge Hinge)
{
    public static List<HingeSite> Of(MomentFrame frame, int storey) =>
    [
        .. frame.Beams.Index().Where(each => each.Item.Storey == storey).SelectMany(each => Both(
            frame.Grid, storey, each.Item.Bay, each.Item.Capacity.Section, each.Item.StartFace, each.Item.EndFace,
            end => StoreyYieldDrift(frame, each.Item, frame.StartJoint[each.Index] + end))),
    ];

    /// <summary>Coupling beams. A unit's support lies at the end of a wall, not its centre, so the hinge is placed just inside the beam.</summary>
    public static List<HingeSite> Of(WallLine line, int storey, SectionBook book) =>
    [
        .. line.Links.Where(link => line.Storeys[link.Start].Storey == storey).SelectMany(link =>
        {
            int bay = line.Storeys[link.Start].Position;
            double clear = link.Span - link.StartFace - link.EndFace;
            return Both(line.Grid, storey, bay, book.Section(line.Grid.Beam(storey, bay)!), link.StartFace, link.EndFace,
                    _ => link.Beam.YieldDrift * clear / link.Span)
                .Select((site, end) => site with
                {
                    Column = site.Face,
                    Face = site.Face + ((end == 0 ? 1 : -1) * Math.Min(Plan.SamePoint, clear / 4)),
                });
        }),
    ];

    /// <summary>Gravity beams, taken to yield with the frames or walls.</summary>
    public static List<HingeSite> Of(MemberGrid grid, int storey, SectionBook book, double yieldDrift) =>
    [
        .. grid.ColumnPositions(storey).Where(bay => grid.Beam(storey, bay) is not null).SelectMany(bay => Both(
            grid, storey, bay, book.Section(grid.Beam(storey, bay)!), book.HalfDepth(grid.Column(storey, bay)!),
            book.HalfDepth(grid.Column(storey, bay + 1)!), _ => yieldDrift)),
    ];

    private static HingeSite[] Both(MemberGrid grid, int storey, int bay, CrossSection section, double startFace, double endFace,
        Func<int, double> yieldDrift)
    {
        double span = grid.Line.BaysMm[bay], clear = span - startFace - endFace;
        double hingeLength = BeamRotation.HingeLength(clear / 2, section.Depth, Math.Min(section.EffectiveDepth, section.ReversedEffectiveDepth));
        return
        [
            new(grid.Along[bay], grid.Along[bay] + startFace, grid.Beam(storey, bay - 1) is null, Hinge(0)),
            new(grid.Along[bay + 1], grid.Along[bay + 1] - endFace, grid.Beam(storey, bay + 1) is null, Hinge(1)),
        ];

        ElongatingHinge Hinge(int end) => new(
            section.Depth, section.EffectiveDepth + section.ReversedEffectiveDepth - section.Depth, span, Math.Max(clear - hingeLength, span / 10),
            yieldDrift(end), HingeRestraint.U)
        {
            Place = (grid.Line.Id, bay, end),
        };
    }

    /// <summary>The storey drift at which a beam yields: its own bending, and that of the column under the given joint.</summary>
    private static double StoreyYieldDrift(MomentFrame frame, FrameBeam beam, int joint)
    {
        var column = frame.Columns[joint];
        double columnShare = Math.Min(1 / FrameStiffness.StrengthRatio(frame, joint), 1);
        double columnPart = columnShare * column.UnderGravity.Head.YieldDrift / column.UnderGravity.ShearFactor
            * column.ClearHeight / column.Height;
        return (beam.Capacity.YieldDrift * beam.Capacity.ClearSpan / beam.Span) + columnPart;
    }
}
