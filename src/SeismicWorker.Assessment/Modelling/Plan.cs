using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>Where everything stands, and the gravity load that each column carries.</summary>
internal sealed class Plan
{
    /// <summary>Columns of two lines that stand this close are one column with no warning, so that rounded bay lengths still meet.</summary>
    public const double SamePoint = 150;

    /// <summary>A wall gathers floor load like a row of columns this far apart.</summary>
    private const double WallPitch = 1000;

    private readonly Dictionary<Station, ColumnStack> stackAt = [];
    private readonly List<ColumnStack> stacks = [];
    private readonly List<FloorPlate> plates = [];

    private Plan(IReadOnlyList<MemberGrid> grids, int storeys) => (Grids, Reaches) = (grids, new double[storeys]);

    /// <summary>Frames first, then walls, each by id, so that the order of the user's rows never matters.</summary>
    public IReadOnlyList<MemberGrid> Grids { get; }

    public IReadOnlyList<ColumnStack> Stacks => stacks;

    public IReadOnlyList<FloorPlate> Plates => plates;

    /// <summary>For each floor, the furthest that any of it lies from a column or wall.</summary>
    public double[] Reaches { get; }

    /// <returns>Null, with the errors noted, when the building cannot be laid out.</returns>
    public static Plan? Of(Building building, Notes notes)
    {
        int storeys = building.Storeys.Count;
        var lines = building.Lines.OrderBy(line => (line.Kind == LineKind.Gravity, line.Kind)).ThenBy(line => line.Id, StringComparer.Ordinal);
        int earlier = notes.ErrorCount;
        var plan = new Plan([.. lines.Select(line => new MemberGrid(line, storeys, notes))], storeys);
        if (notes.ErrorCount > earlier)
        {
            // A line without its columns would be found again as a floor with no area.
            return null;
        }

        plan.GatherStacks(building, notes);
        for (int storey = 0; storey < storeys; storey++)
        {
            if (FloorPlate.Of(building.Storeys[storey], storey, [.. plan.StacksIn(storey).SelectMany(stack => stack.Ends(storey))], notes) is { } plate)
            {
                plan.plates.Add(plate);
            }
        }

        if (notes.HasErrors)
        {
            return null;
        }

        plan.TakeDownGravity(notes);
        return plan;
    }

    public ColumnStack StackAt(MemberGrid grid, int position) => stackAt[new(grid, position)];

    public List<ColumnStack> StacksIn(int storey) => stacks.FindAll(stack => stack.In(storey).Any());

    /// <summary>
    /// The width of floor on each side of a beam that is its own: to the edge, or halfway to the next parallel line.
    /// A line of walls counts only if it runs beside at least half of the bay.
    /// </summary>
    public (double Low, double High) WidthsBeside(MemberGrid grid, int storey, int bay)
    {
        double position = grid.Line.PositionMm;
        var (lowEdge, highEdge) = plates[storey].EdgesAlong(grid.Line.Direction);
        double low = Math.Max(position - lowEdge, 0), high = Math.Max(highEdge - position, 0);
        foreach (var other in Grids.Where(other => other.Line.Direction == grid.Line.Direction && other.Storeys > storey))
        {
            if (other.IsWall && 2 * WallBetween(other, storey, grid.Along[bay], grid.Along[bay + 1]) < grid.Line.BaysMm[bay])
            {
                continue;
            }

            double gap = other.Line.PositionMm - position;
            low = gap < -SamePoint ? Math.Min(low, -gap / 2) : low;
            high = gap > SamePoint ? Math.Min(high, gap / 2) : high;
        }

        return (low, high);
    }

    /// <summary>The length of a line's walls and coupling beams that lies between two coordinates along it.</summary>
    private double WallBetween(MemberGrid walls, int storey, double from, double to) => walls.ColumnPositions(storey).Sum(position =>
    {
        double start = walls.Along[position] - HalfLength(position);
        double end = walls.Beam(storey, position) is null
            ? walls.Along[position] + HalfLength(position)
            : walls.Along[position + 1] - HalfLength(position + 1);
        return Math.Max(Math.Min(end, to) - Math.Max(start, from), 0);

        double HalfLength(int wall) => StackAt(walls, wall).Lengths[storey] / 2;
    });

    private void GatherStacks(Building building, Notes notes)
    {
        stacks.AddRange(Uprights.Gather(Grids, building, notes));
        foreach (var stack in stacks)
        {
            stack.Stations.ForEach(station => stackAt[station] = stack);
        }
    }

    private void TakeDownGravity(Notes notes)
    {
        Dictionary<ColumnStack, (double Area, double Reach)> nearest = [];
        for (int storey = plates.Count - 1; storey >= 0; storey--)
        {
            var (plate, present) = (plates[storey], StacksIn(storey));
            bool likeAbove = storey + 1 < plates.Count && plate with { Rigid = plates[storey + 1].Rigid } == plates[storey + 1]
                && present.Count == nearest.Count && present.TrueForAll(stack => stack.Lengths[storey] == stack.Lengths[storey + 1]);
            nearest = likeAbove ? nearest : PartsNearest(plate, present, storey);
            Reaches[storey] = nearest.Values.Max(part => part.Reach);
            foreach (var stack in present)
            {
                double? load = stack.Groups(storey).Max(group => group.AxialN), area = stack.Groups(storey).Max(group => group.TributaryAreaMm2);
                double above = storey + 1 < plates.Count ? stack.Gravity[storey + 1] : 0;
                stack.FloorLoads[storey] = plate.Pressure * (area ?? nearest[stack].Area);
                stack.GravityByArea[storey] = stack.GravityByArea.ElementAtOrDefault(storey + 1) + (plate.Pressure * nearest[stack].Area);
                stack.Gravity[storey] = load ?? above + stack.FloorLoads[storey];
                if (load is null && area is null)
                {
                    NoteArea(stack.In(storey).First(), nearest[stack].Area, notes);
                }
            }
        }
    }

    private static Dictionary<ColumnStack, (double Area, double Reach)> PartsNearest(FloorPlate plate, List<ColumnStack> present, int storey)
    {
        var points = present.ConvertAll(stack =>
        {
            int count = Math.Max((int)Math.Ceiling(stack.Lengths[storey] / WallPitch), 1);
            return Enumerable.Range(0, count).Select(index => stack.Point(storey, ((index + 0.5) / count) - 0.5)).ToArray();
        });
        var all = points.SelectMany(own => own).ToList();
        return present.Zip(points).ToDictionary(each => each.First, each =>
        {
            var parts = Array.ConvertAll(each.Second, point => plate.PartNearest(point, all));
            return (parts.Sum(part => part.Area), parts.Max(part => part.Reach));
        });
    }

    private static void NoteArea(Station station, double area, Notes notes)
    {
        var line = station.Grid.Line;
        notes.Default(Invariant($"Line {line.Id}, {(station.Grid.IsWall ? "wall" : "column")} {station.Position + 1}"), "tributary_area_m2", Math.Round(Units.ToSquareMetres(area), 2),
            "The part of the floor nearest to it");
    }
}
