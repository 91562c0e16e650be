using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Floors;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Modelling;
using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>One hollow-core floor at one level, and the beams and walls about it.</summary>
internal sealed class FloorLevel(StructuralModel model, FenwickFloor floor, int storey)
{
    public FenwickFloor Floor => floor;

    public int Storey => storey;

    public Axis Across => floor.Direction.Other();

    public List<PlacedUnit> Placed { get; } = new UnitPlacement(model, floor.Units, floor.Direction, storey).Find();

    public bool HasWalls => Walls(floor.Direction).Any() || Walls(Across).Any();

    /// <summary>A unit on a coupling beam tilts with it, by the walls' rotation times their half lengths over its clear span.</summary>
    public double CouplingTwistRatio() => Walls(Across).SelectMany(walls => Bays(walls.Grid).Select(bay =>
    {
        double halves = model.Book.HalfDepth(walls.Grid.Column(storey, bay)!) + model.Book.HalfDepth(walls.Grid.Column(storey, bay + 1)!);
        return halves / (walls.Grid.Line.BaysMm[bay] - halves);
    })).DefaultIfEmpty().Max();

    public PlanLine[] Edges(Axis direction)
    {
        var (low, high) = model.Plan.Plates[storey].EdgesAlong(direction);
        return [model.Sway.Line(direction, low), model.Sway.Line(direction, high)];
    }

    /// <summary>The frame and gravity lines with a beam at this level.</summary>
    public IEnumerable<MemberGrid> Lines(Axis direction) =>
        model.Plan.Grids.Where(grid => grid.Line.Direction == direction && !grid.IsWall && Bays(grid).Any());

    public IEnumerable<int> Bays(MemberGrid grid) => grid.ColumnPositions(storey).Where(bay => grid.Beam(storey, bay) is not null);

    public CrossSection Beam(MemberGrid grid, int bay) => model.Book.Section(grid.Beam(storey, bay)!);

    /// <summary>Whether the units beside a line run on past one of its columns. Where the two layouts disagree, they do.</summary>
    public bool SpansPast(MemberGrid grid, int position) =>
        grid.Beam(storey, position - 1) is not null && grid.Beam(storey, position) is not null
        && Placed.Exists(unit => IsBeside(unit, grid)
            && (unit.Situation.Position == UnitPosition.AlphaPastColumn || unit.Situation.Hinges.Any(hinge => hinge.Restraint == HingeRestraint.R1)))
        && !(IsWholeSpans(grid.Along[position] - grid.Along[0]) && IsWholeSpans(grid.Along[^1] - grid.Along[position]));

    /// <summary>
    /// It takes the weakest steel of the beams beside the unit, which elongates most, and no drift from the columns, which turns the ledge most.
    /// </summary>
    public SeatMovement Movement(PlacedUnit unit)
    {
        var beside = Lines(floor.Direction).Where(grid => IsBeside(unit, grid)).ToList();
        beside = beside.Count > 0 ? beside : [.. Lines(floor.Direction)];
        double fy = beside.SelectMany(grid => Bays(grid).Select(bay => Beam(grid, bay).Fy)).DefaultIfEmpty().Min() / FenwickRules.ProbableYieldRatio;
        IReadOnlyList<ElongatingHinge> hinges = unit.Situation.InElongationZone ? unit.Situation.Hinges : [];
        return new(hinges, floor.Unit.OverallDepthMm, fy)
        {
            OneWay = model.Frames.Where(frame => beside.Contains(frame.Grid)).SelectMany(frame => frame.Beams)
                .Any(beam => beam.Storey == storey && HingesInSpan(beam)),
        };
    }

    private static bool IsBeside(PlacedUnit unit, MemberGrid grid) =>
        unit.Support is null && Math.Abs(unit.Position - grid.Line.PositionMm) <= Plan.SamePoint;

    /// <summary>Gravity shear exceeds sway shear, so the sagging moment peaks away from the column.</summary>
    private static bool HingesInSpan(FrameBeam beam) => new[] { beam.Capacity.Forward, beam.Capacity.Backward }
        .Any(sway => sway.Sagging.Strength + sway.Hogging.Strength < beam.Capacity.GravityShear * beam.Capacity.ClearSpan);

    private IEnumerable<WallLine> Walls(Axis direction) => model.Walls.Where(walls => walls.Direction == direction && storey < walls.Grid.Storeys);

    private bool IsWholeSpans(double length)
    {
        double spans = length / floor.Units.SpanMm;
        return Math.Abs(spans - Math.Max(Math.Round(spans), 1)) <= UnitPlacement.SupportTolerance;
    }
}
