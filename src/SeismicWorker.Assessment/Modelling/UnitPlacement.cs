using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>The end of a precast unit somewhere on a floor.</summary>
/// <param name="Position">Its coordinate across the span.</param>
/// <param name="Support">For a beta unit, the line whose hinges warp it.</param>
internal sealed record PlacedUnit(string Place, double Position, UnitSituation Situation, MemberGrid? Support = null)
{
    /// <summary>For a unit in torsion, the line of walls whose sway twists it.</summary>
    public MemberGrid? TwistedBy { get; init; }
}

/// <summary>
/// Finds the units of one precast floor that could be the worst placed (C5E.3, C5E.4.1).
/// The user gives only the span, so the units are laid end to end from each side of the building in turn.
/// </summary>
internal sealed class UnitPlacement(StructuralModel model, PrecastUnits units, Axis direction, int storey)
{
    /// <summary>A column within this share of a span from where a unit would end marks its support.</summary>
    public const double SupportTolerance = 0.2;

    private const double UnitWidth = 1200;

    private readonly WallSupports walls = new(model, direction, storey);

    public List<PlacedUnit> Find()
    {
        var frames = model.Frames.Where(frame => frame.Beams.Any(beam => beam.Storey == storey)).ToList();
        var spans = Spans();
        var beside = frames.Where(frame => frame.Direction == direction)
            .SelectMany(frame => Beside(frame.Grid, spans, HingeSite.Of(frame, storey), null)).ToList();

        // Away from any frame a unit still needs a yield drift and a beam depth; those of the frames that sway with it are the nearest guide.
        var typical = new UnitSituation(false, [], 0, 0, UnitPosition.Other);
        typical = beside.Count == 0 ? typical with { YieldDrift = walls.ElasticDrift() } : typical with
        {
            Hinges = beside.MaxBy(unit => unit.Situation.Hinges.Sum(hinge => hinge.BarCentresMm))!.Situation.Hinges,
            BeamDepthMm = beside.Max(unit => unit.Situation.BeamDepthMm),
            YieldDrift = beside.Min(unit => unit.Situation.YieldDrift),
        };

        var (low, high) = model.Plan.Plates[storey].EdgesAlong(direction);
        var others = model.Plan.Grids.Where(grid => grid.Line.Direction == direction && !frames.Exists(frame => frame.Grid == grid))
            .SelectMany(grid => Beside(grid, spans, HingesOf(grid, typical.YieldDrift), typical)).ToList();
        var edges = new[] { low, high }.Where(edge => !beside.Exists(unit => Math.Abs(unit.Position - edge) < UnitWidth))
            .SelectMany(edge => InZoneAt(edge, beside.Concat(others))
                .Prepend(new PlacedUnit($"at the edge {Coordinate(edge, along: false)}", edge, typical)));
        var beta = frames.Where(frame => frame.Direction != direction).SelectMany(frame => OnFrame(frame, typical)).ToList();
        beta.AddRange(OnGravityLines(beta, spans, typical));
        var onWalls = walls.Seats(spans).Select(seat =>
            new PlacedUnit($"on line {seat.Grid.Line.Id} at {seat.Member}", seat.Position, typical with { Torsion = seat.Twisted })
            {
                TwistedBy = seat.Twisted && units.Torsion != false ? seat.Grid : null,
            });
        return [.. beside.Concat(edges).Concat(others).Concat(beta).Concat(onWalls)
            .Select(unit => unit with { Situation = AsStated(unit.Situation) })];
    }

    public static void RefuseStatedZone(Floor floor, Notes notes) => notes.Error(floor.Source, "in_elongation_zone",
        "The units are stated to lie in an elongation zone, but no beam runs parallel to them.",
        "Give the parallel beams in the members table, or leave this cell blank.");

    private static bool IsAt(double a, double b) => Math.Abs(a - b) <= Plan.SamePoint;

    /// <summary>At the outermost of a line's columns that have a hinge beside them.</summary>
    private static IEnumerable<PlacedUnit> Beta(MemberGrid support, int[] columns, UnitSituation typical) =>
        columns.Take(1).Concat(columns.Skip(1).TakeLast(1)).Select(position => new PlacedUnit(
            Invariant($"on line {support.Line.Id} at column {position + 1}"), support.Along[position],
            typical with { Position = UnitPosition.Beta }, support));

    private List<HingeSite> HingesOf(MemberGrid grid, double yieldDrift) => model.Walls.FirstOrDefault(line => line.Grid == grid) is { } coupled
        ? HingeSite.Of(coupled, storey, model.Book)
        : HingeSite.Of(grid, storey, model.Book, yieldDrift);

    private string Coordinate(double value, bool along) =>
        Invariant($"{(direction == Axis.X == along ? "x" : "y")} = {Units.ToMetres(value):0.##} m");

    /// <summary>Each unit of the two layouts, from the end under study to the other. Every unit appears once from each end.</summary>
    private List<(double From, double To)> Spans()
    {
        double[] grid = [.. model.Plan.StacksIn(storey).SelectMany(stack => stack.Ends(storey)).Select(end => direction == Axis.X ? end.X : end.Y)
            .Distinct().Order()];
        List<(double, double)> spans = [];
        foreach (var (first, last) in new[] { (grid[0], grid[^1]), (grid[^1], grid[0]) })
        {
            int way = Math.Sign(last - first);
            for (double from = first; !IsAt(from, last);)
            {
                double nominal = from + (way * units.SpanMm);
                double nearest = (way > 0 ? grid : Enumerable.Reverse(grid)).MinBy(column => Math.Round(Math.Abs(column - nominal), 3));
                double to = way * (nominal - last) >= 0 ? last : Math.Abs(nearest - nominal) <= SupportTolerance * units.SpanMm ? nearest : nominal;
                spans.AddRange([(from, to), (to, from)]);
                from = to;
            }
        }

        return [.. spans.Distinct()];
    }

    /// <summary>The alpha units beside one line, and those that its walls lift.</summary>
    /// <param name="withoutBeams">The situation of a unit that passes only columns; null to leave such units out.</param>
    private IEnumerable<PlacedUnit> Beside(MemberGrid grid, List<(double From, double To)> spans, List<HingeSite> ends, UnitSituation? withoutBeams)
    {
        foreach (var (from, to) in spans)
        {
            bool pastColumn = grid.ColumnPositions(storey).Any(position =>
                Math.Abs(grid.Along[position] - ((from + to) / 2))
                    < ((Math.Abs(to - from) + model.Plan.StackAt(grid, position).Lengths[storey]) / 2) - Plan.SamePoint);

            // C5E.3.1.1: each hinge's elongation goes to the nearer end of the unit. One at mid-span goes to both.
            ElongatingHinge[] hinges =
            [
                .. ends.Where(end => (end.Face - from) * (to - from) > 0 && Math.Abs(end.Face - from) <= (Math.Abs(to - from) / 2) + 1)
                    .Select(end => end.Hinge with
                    {
                        Restraint = end.AtCorner ? HingeRestraint.U : IsAt(end.Column, from) ? HingeRestraint.R2 : HingeRestraint.R1,
                    }),
            ];
            var position = pastColumn ? UnitPosition.AlphaPastColumn : UnitPosition.Alpha;
            var lift = walls.Lift(grid, from, to);
            var situation = hinges.Length > 0
                ? new(true, hinges, hinges.Max(hinge => hinge.BeamDepthMm), hinges.Min(hinge => hinge.YieldDrift), position)
                : pastColumn && withoutBeams is not null ? withoutBeams with { Position = position }
                : lift is not null ? withoutBeams
                : null;
            if (situation is not null)
            {
                yield return new(Invariant($"beside line {grid.Line.Id}, from {Coordinate(from, along: true)} to {Units.ToMetres(to):0.##} m"),
                    grid.Line.PositionMm, situation with { Wall = lift });
            }
        }
    }

    /// <summary>
    /// C5E.3.1.1: the unit at an edge takes the elongation of the nearest parallel beams if it is within half their span,
    /// or if no column stands beyond them, when its supports cantilever from theirs.
    /// </summary>
    private IEnumerable<PlacedUnit> InZoneAt(double edge, IEnumerable<PlacedUnit> alpha)
    {
        var inZone = alpha.Where(unit => unit.Situation.InElongationZone).ToList();
        double gap = inZone.Select(unit => Math.Abs(unit.Position - edge)).DefaultIfEmpty().Min();
        if (gap < UnitWidth)
        {
            return [];
        }

        bool cantilevered = model.Plan.StacksIn(storey).TrueForAll(stack => Math.Abs(stack.Across(direction) - edge) >= gap - Plan.SamePoint);
        return inZone.Where(unit => IsAt(Math.Abs(unit.Position - edge), gap))
            .Where(unit => cantilevered || unit.Situation.Hinges.Any(hinge => gap <= hinge.BayMm / 2))
            .Select(unit => new PlacedUnit($"at the edge {Coordinate(edge, along: false)}, in the elongation zone {unit.Place}", edge,
                unit.Situation with { Position = UnitPosition.Other }));
    }

    /// <summary>Beta units on a supporting frame whose beams are expected to hinge.</summary>
    private IEnumerable<PlacedUnit> OnFrame(MomentFrame frame, UnitSituation typical)
    {
        var hinging = Enumerable.Range(0, frame.Joints.Length)
            .Where(joint => frame.Columns[joint].Storey == storey
                && FrameStiffness.StrengthRatio(frame, joint) is >= 0.8 and < double.PositiveInfinity)
            .Select(joint => frame.Columns[joint].Position);
        return Beta(frame.Grid, [.. hinging], typical);
    }

    /// <summary>Gravity beams are taken to hinge too (C5E.4.1). A line between two others that hinge drifts less than one of them.</summary>
    private List<PlacedUnit> OnGravityLines(List<PlacedUnit> onFrames, List<(double From, double To)> spans, UnitSituation typical)
    {
        var onLines = model.Plan.Grids
            .Where(grid => grid.Line.Kind == LineKind.Gravity && grid.Line.Direction != direction)
            .Where(grid => spans.Exists(span => IsAt(span.From, grid.Line.PositionMm)))
            .SelectMany(grid => Beta(grid, [.. grid.ColumnPositions(storey).Where(column => HasBeam(grid, column))], typical)).ToList();
        double[] supports = [.. onFrames.Concat(onLines).Select(unit => unit.Support!.Line.PositionMm).Order()];
        return onLines.FindAll(unit => unit.Support!.Line.PositionMm == supports[0] || unit.Support.Line.PositionMm == supports[^1]);

        bool HasBeam(MemberGrid grid, int column) => (grid.Beam(storey, column - 1) ?? grid.Beam(storey, column)) is not null;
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
            [.. hinges.Select(hinge =>
                hinge with { Restraint = units.HingeRestraint ?? hinge.Restraint, YieldDrift = units.YieldDrift ?? hinge.YieldDrift })],
            derived.BeamDepthMm, units.YieldDrift ?? derived.YieldDrift, units.Position ?? derived.Position)
        {
            Torsion = units.Torsion ?? derived.Torsion,
            Wall = derived.Wall,
        };
    }
}
