using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>Where everything stands, and the gravity load that each column carries.</summary>
internal sealed class Plan
{
    /// <summary>Columns of two lines that stand this close are one column, so that rounded bay lengths still meet.</summary>
    public const double SamePoint = 150;

    private const double LargestUsualArea = 150e6;

    private readonly Dictionary<Station, ColumnStack> stackAt = [];
    private readonly List<ColumnStack> stacks = [];
    private readonly List<FloorPlate> plates = [];

    private Plan(IReadOnlyList<MemberGrid> grids) => Grids = grids;

    /// <summary>Frames first and then by id, so that the order of the user's rows never matters.</summary>
    public IReadOnlyList<MemberGrid> Grids { get; }

    public IReadOnlyList<ColumnStack> Stacks => stacks;

    public IReadOnlyList<FloorPlate> Plates => plates;

    /// <returns>Null, with the errors noted, when the building cannot be laid out.</returns>
    public static Plan? Of(Building building, Notes notes)
    {
        int storeys = building.Storeys.Count;
        var lines = building.Lines.OrderBy(line => line.Kind == LineKind.Gravity).ThenBy(line => line.Id, StringComparer.Ordinal);
        var plan = new Plan([.. lines.Select(line => new MemberGrid(line, storeys, notes))]);
        plan.GatherStacks(storeys, notes);
        for (int storey = 0; storey < storeys; storey++)
        {
            if (FloorPlate.Of(building.Storeys[storey], storey, plan.StacksIn(storey), notes) is { } plate)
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

    /// <summary>The width of floor on each side of a line that is its own: to the edge, or halfway to the next parallel line.</summary>
    public (double Low, double High) WidthsBeside(MemberGrid grid, int storey)
    {
        double position = grid.Line.PositionMm;
        var (lowEdge, highEdge) = plates[storey].EdgesAlong(grid.Line.Direction);
        double low = Math.Max(position - lowEdge, 0), high = Math.Max(highEdge - position, 0);
        foreach (var other in Grids.Where(other => other.Line.Direction == grid.Line.Direction && other.Storeys > storey))
        {
            double gap = other.Line.PositionMm - position;
            low = gap < -SamePoint ? Math.Min(low, -gap / 2) : low;
            high = gap > SamePoint ? Math.Min(high, gap / 2) : high;
        }

        return (low, high);
    }

    private void GatherStacks(int storeys, Notes notes)
    {
        foreach (var grid in Grids)
        {
            foreach (int position in grid.ColumnPositions(0))
            {
                var (x, y) = grid.Point(position);
                var stack = stacks.Find(known => Math.Abs(known.X - x) <= SamePoint && Math.Abs(known.Y - y) <= SamePoint);
                if (stack is null)
                {
                    stacks.Add(stack = new(x, y, storeys));
                }

                if (grid.IsFrame && stack.Stations.Find(station => station.Grid.Line.Direction == grid.Line.Direction).Grid is { } twin)
                {
                    notes.Error(grid.Line.Source, "position_m", $"Frames {twin.Line.Id} and {grid.Line.Id} run the same way through one column.",
                        "Check their positions, or make them one line.");
                }

                stack.Stations.Add(new(grid, position));
                stackAt[new(grid, position)] = stack;
            }
        }
    }

    private void TakeDownGravity(Notes notes)
    {
        Dictionary<ColumnStack, double> nearest = [];
        for (int storey = plates.Count - 1; storey >= 0; storey--)
        {
            var (plate, present) = (plates[storey], StacksIn(storey));
            bool likeAbove = storey + 1 < plates.Count && present.Count == nearest.Count && plate with { Rigid = plates[storey + 1].Rigid } == plates[storey + 1];
            nearest = likeAbove ? nearest : present.ToDictionary(stack => stack, stack => plate.AreaNearest(stack, present));
            foreach (var stack in present)
            {
                double? load = stack.Groups(storey).Max(group => group.AxialN), area = stack.Groups(storey).Max(group => group.TributaryAreaMm2);
                double above = storey + 1 < plates.Count ? stack.Gravity[storey + 1] : 0;
                stack.Gravity[storey] = load ?? above + (plate.Pressure * (area ?? nearest[stack]));
                if (load is null && area is null)
                {
                    NoteArea(stack.In(storey).First(), nearest[stack], notes);
                }
            }
        }
    }

    private static void NoteArea(Station station, double area, Notes notes)
    {
        var line = station.Grid.Line;
        notes.Default(Invariant($"Line {line.Id}, column {station.Position + 1}"), "tributary_area_m2", Math.Round(Units.ToSquareMetres(area), 2),
            "The part of the floor nearest to it");
        if (area > LargestUsualArea)
        {
            notes.Warn(line.Source, "line_id", Invariant($"A column of line {line.Id} carries {Units.ToSquareMetres(area):0} m² of each floor."),
                "Add the gravity columns that are missing: they are not assessed, and their load goes to the others.");
        }
    }
}
