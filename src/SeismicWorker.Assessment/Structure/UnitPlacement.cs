using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Structure;

/// <summary>The end of a precast unit somewhere on a floor.</summary>
/// <param name="Position">Its coordinate across the span.</param>
/// <param name="Support">For a beta unit, the frame whose hinges warp it.</param>
internal sealed record PlacedUnit(string Place, double Position, UnitSituation Situation, MomentFrame? Support = null);

/// <summary>Finds the units of one precast floor that could be the worst placed (C5E.3.1, C5E.4.1). Units are laid from either end of each line.</summary>
internal sealed class UnitPlacement(StructuralModel model, PrecastUnits units, Axis direction, int storey)
{
    /// <summary>A column within this share of a span from where a unit ends is taken as its support.</summary>
    private const double SupportTolerance = 0.2;

    private const double UnitWidth = 1200;

    public List<PlacedUnit> Find()
    {
        var frames = model.Frames.Where(frame => frame.Beams.Any(beam => beam.Storey == storey)).ToList();
        List<PlacedUnit> beside = [.. frames.Where(frame => frame.Direction == direction).SelectMany(BesideFrame)];

        // Away from any frame a unit still needs a yield drift and a beam depth; those of the frames that sway with it are the nearest guide.
        var typical = new UnitSituation(false, [], 0, 0, UnitPosition.Other);
        typical = beside.Count == 0 ? typical : typical with
        {
            Hinges = beside.MaxBy(unit => unit.Situation.Hinges.Sum(hinge => hinge.BarCentresMm))!.Situation.Hinges,
            BeamDepthMm = beside.Max(unit => unit.Situation.BeamDepthMm),
            YieldDrift = beside.Min(unit => unit.Situation.YieldDrift),
        };

        var (low, high) = model.Plan.Plates[storey].EdgesAlong(direction);
        var edges = new[] { low, high }.Where(edge => !beside.Exists(unit => Math.Abs(unit.Position - edge) < UnitWidth))
            .Select(edge => new PlacedUnit(Invariant($"at the edge {(direction == Axis.X ? "y" : "x")} = {Units.ToMetres(edge):0.##} m"), edge, typical));
        var pastColumns = model.Plan.Grids
            .Where(grid => !grid.IsFrame && grid.Line.Direction == direction && Supports(grid).Count < grid.ColumnPositions(storey).Count())
            .Select(grid => new PlacedUnit($"beside line {grid.Line.Id}", grid.Line.PositionMm, typical with { Position = UnitPosition.AlphaPastColumn }));
        var beta = frames.Where(frame => frame.Direction != direction).SelectMany(frame => OnFrame(frame, typical));
        return [.. beside.Concat(edges).Concat(pastColumns).Concat(beta).Select(unit => unit with { Situation = AsStated(unit.Situation) })];
    }

    /// <summary>The storey drift at which a beam yields: its own bending, and that of the column under the given joint.</summary>
    private static double StoreyYieldDrift(MomentFrame frame, FrameBeam beam, int joint)
    {
        var column = frame.Columns[joint];
        double columnShare = Math.Min(1 / FrameStiffness.StrengthRatio(frame, joint), 1);
        double columnPart = columnShare * column.UnderGravity.Head.YieldDrift / column.UnderGravity.ShearFactor
            * column.ClearHeight / (column.FootFace + column.ClearHeight + column.HeadFace);
        return (beam.Capacity.YieldDrift * beam.Capacity.ClearSpan / beam.Span) + columnPart;
    }

    private IEnumerable<PlacedUnit> BesideFrame(MomentFrame frame)
    {
        var grid = frame.Grid;
        var supports = Supports(grid);
        foreach (int support in supports)
        {
            foreach (int way in new[] { 1, -1 }.Where(way => grid.Beam(storey, way > 0 ? support : support - 1) is not null))
            {
                var hinges = HingesNearest(frame, support, way);
                bool pastColumn = !supports.Contains(support + way);
                yield return new(
                    Invariant($"beside line {grid.Line.Id}, from column {support + 1} towards {support + way + 1}"), grid.Line.PositionMm,
                    new(true, hinges, hinges.Max(hinge => hinge.BeamDepthMm), hinges.Min(hinge => hinge.YieldDrift), pastColumn ? UnitPosition.AlphaPastColumn : UnitPosition.Alpha));
            }
        }
    }

    /// <summary>The columns of a parallel line at which units end.</summary>
    private List<int> Supports(MemberGrid grid)
    {
        var positions = grid.ColumnPositions(storey).ToList();
        return positions.FindAll(position => IsSpansFrom(positions[0], position) || IsSpansFrom(positions[^1], position));

        bool IsSpansFrom(int end, int position)
        {
            double spans = Math.Abs(grid.Along[position] - grid.Along[end]) / units.SpanMm;
            return position == end || (spans > 0.5 && Math.Abs(spans - Math.Round(spans)) <= SupportTolerance);
        }
    }

    /// <summary>C5E.3.1.1: each hinge's elongation goes to the nearer end of the unit.</summary>
    private List<ElongatingHinge> HingesNearest(MomentFrame frame, int support, int way)
    {
        var grid = frame.Grid;
        bool atCorner = grid.Beam(storey, way > 0 ? support - 1 : support) is null;
        List<ElongatingHinge> hinges = [];
        foreach (var (index, beam) in frame.Beams.Index().Where(each => each.Item.Storey == storey))
        {
            for (int end = 0; end < 2; end++)
            {
                int column = beam.Bay + end;
                double along = grid.Along[column] + (end == 0 ? beam.StartFace : -beam.EndFace), distance = way * (along - grid.Along[support]);
                if (distance > 0 && (distance <= units.SpanMm / 2 || column == support))
                {
                    var section = beam.Capacity.Section;
                    hinges.Add(new(
                        section.Depth, section.EffectiveDepth + section.ReversedEffectiveDepth - section.Depth, beam.Span,
                        beam.Capacity.ClearSpan - beam.Capacity.HingeLength, StoreyYieldDrift(frame, beam, frame.StartJoint[index] + end),
                        column != support ? HingeRestraint.R1 : atCorner ? HingeRestraint.U : HingeRestraint.R2));
                }
            }
        }

        return hinges;
    }

    /// <summary>Beta units, at the outermost columns of a supporting frame whose beams are expected to hinge.</summary>
    private IEnumerable<PlacedUnit> OnFrame(MomentFrame frame, UnitSituation typical)
    {
        var hinging = Enumerable.Range(0, frame.Joints.Length)
            .Where(joint => frame.Columns[joint].Storey == storey && FrameStiffness.StrengthRatio(frame, joint) is >= 0.8 and < double.PositiveInfinity)
            .Select(joint => frame.Columns[joint].Position).ToList();
        return hinging.Take(1).Concat(hinging.Skip(1).TakeLast(1)).Select(position => new PlacedUnit(
            Invariant($"on line {frame.Grid.Line.Id} at column {position + 1}"), frame.Grid.Along[position], typical with { Position = UnitPosition.Beta }, frame));
    }

    private UnitSituation AsStated(UnitSituation derived)
    {
        var hinges = derived.Hinges;
        if (units.Hinges is { } count && hinges.Count > 0)
        {
            var ranked = hinges.OrderBy(hinge => hinge.Restraint == HingeRestraint.R1).ThenByDescending(hinge => hinge.BarCentresMm).ToList();
            hinges = [.. Enumerable.Range(0, count).Select(index => ranked[Math.Min(index, ranked.Count - 1)])];
        }

        return new(
            units.InElongationZone ?? derived.InElongationZone,
            [.. hinges.Select(hinge => hinge with { Restraint = units.HingeRestraint ?? hinge.Restraint, YieldDrift = units.YieldDrift ?? hinge.YieldDrift })],
            derived.BeamDepthMm, units.YieldDrift ?? derived.YieldDrift, units.Position ?? derived.Position);
    }
}
