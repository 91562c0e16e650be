using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>Gathers the columns and walls of every line into stacks, so that nothing stands twice in one place.</summary>
internal static class Uprights
{
    /// <summary>Columns and walls that overlap are one column, or have an error noted.</summary>
    public static List<ColumnStack> Gather(IReadOnlyList<MemberGrid> grids, Building building, Notes notes)
    {
        List<List<Upright>> groups = [];
        foreach (var grid in grids)
        {
            foreach (int position in grid.ColumnPositions(0))
            {
                var upright = new Upright(new(grid, position), building);
                var shared = grid.IsWall ? null : SharedColumn(upright, groups, notes);
                foreach (var other in groups.Where(group => grid.IsWall && group[0].Grid.IsWall))
                {
                    RefuseIfWallsTouch(other[0], upright, notes);
                }

                if (shared is null)
                {
                    groups.Add(shared = []);
                }

                shared.Add(upright);
            }
        }

        return groups.ConvertAll(group => Stack(group, building.Storeys.Count));
    }

    /// <summary>Walls at right angles may meet, to make an L or a box. Parallel ones that touch are most often one wall typed twice.</summary>
    private static void RefuseIfWallsTouch(Upright first, Upright second, Notes notes)
    {
        if (first.Line.Direction != second.Line.Direction || first.GapTo(second) is not (< Footprint.Touching and var gap))
        {
            return;
        }

        if (first.Grid == second.Grid)
        {
            notes.Error(second.Line.Source, "bays_m", Invariant($"Walls {first.Number} and {second.Number} of line {second.Line.Id} {Contact(gap)}."),
                "Give bays_m between the centres of the walls, with the joint between any separate panels. For one wall, leave it blank: "
                + "a wall's length is its section's depth_mm.");
        }
        else
        {
            notes.Error(second.Line.Source, "start_m", $"Walls of lines {first.Line.Id} and {second.Line.Id} {Contact(gap)}.",
                "Give each wall once, with its centre in start_m, and leave the joint between any separate panels.");
        }

        static string Contact(double gap) => gap > -Footprint.Touching ? "touch" : "overlap";
    }

    /// <summary>The column of other lines that this one is; null if it stands alone.</summary>
    private static List<Upright>? SharedColumn(Upright column, List<List<Upright>> groups, Notes notes)
    {
        List<Upright>? shared = null;
        foreach (var group in groups.Where(group => !group[0].Grid.IsWall))
        {
            bool coincides = group[0].IsAt(column);
            double gap = coincides ? double.NegativeInfinity : group.Min(column.GapTo);
            if (gap >= -Footprint.Touching)
            {
                WarnOfNearMiss(group, column, gap, notes);
            }
            else if (shared is not null || group.Exists(other => CannotShare(other, column)))
            {
                RefuseOverlap(group.Find(other => CannotShare(other, column)) ?? group[0], column, notes);
            }
            else
            {
                shared = group;
                if (!coincides)
                {
                    notes.Doubt(column.Line.Source, "position_m",
                        "Columns on this row overlap those of other lines but have different centres. Each pair is taken as one column.",
                        "Run both lines through the centre of the column. If there are two columns, give their true positions and sizes.");
                }
            }
        }

        return shared;
    }

    /// <summary>Lines share a column where they cross or run on from one another, but a column is in only one frame each way.</summary>
    private static bool CannotShare(Upright first, Upright second) => first.Line.Direction == second.Line.Direction
        && (first.Grid == second.Grid || second.Grid.IsFrame || Math.Abs(first.Line.PositionMm - second.Line.PositionMm) > Plan.SamePoint);

    private static void RefuseOverlap(Upright first, Upright second, Notes notes)
    {
        var (column, message, mend) = first.Grid == second.Grid
            ? ("bays_m", Invariant($"Columns {first.Number} and {second.Number} of line {second.Line.Id} overlap."),
                "Check the bay, which is in metres between the columns' centres, and their depths.")
            : first.Grid.IsFrame && second.Grid.IsFrame && first.Line.Direction == second.Line.Direction
            ? ("position_m", $"Frames {first.Line.Id} and {second.Line.Id} run the same way through one column.",
                "Check their positions, or make them one line.")
            : ("position_m", $"Columns of lines {first.Line.Id} and {second.Line.Id} overlap, and cannot be taken as one column.",
                "Run both lines through the centre of a column that they share, or give the true positions and sizes of two.");
        notes.Error(second.Line.Source, column, message, mend);
    }

    private static void WarnOfNearMiss(List<Upright> group, Upright column, double gap, Notes notes)
    {
        if (gap < Plan.SamePoint && group.TrueForAll(other => other.Line.Direction != column.Line.Direction))
        {
            notes.Doubt(column.Line.Source, "position_m",
                $"Columns of lines {group[0].Line.Id} and {column.Line.Id} almost touch. They are taken as two columns, which share the load.",
                "If they are one column, run both lines through its centre.");
        }
    }

    private static ColumnStack Stack(List<Upright> group, int storeys)
    {
        var (x, y) = (group[0].Prints[0].X, group[0].Prints[0].Y);
        if (!group.TrueForAll(group[0].IsAt))
        {
            // It stands where the lines cross, and each line is told so, since the floor finds its supports and hinges by their coordinates.
            x = group.Find(each => each.Line.Direction == Axis.Y)?.Line.PositionMm ?? x;
            y = group.Find(each => each.Line.Direction == Axis.X)?.Line.PositionMm ?? y;
            group.ForEach(each => each.Grid.MoveColumn(each.Station.Position, each.Line.Direction == Axis.X ? x : y));
        }

        var stack = new ColumnStack(x, y, storeys);
        stack.Stations.AddRange(group.Select(each => each.Station));
        foreach (var (storey, print) in group[0].Prints.Index().Where(_ => stack.IsWall))
        {
            stack.Lengths[storey] = 2 * (group[0].Line.Direction == Axis.X ? print.HalfX : print.HalfY);
        }

        return stack;
    }

    /// <summary>A column or wall as one line gives it, with its footprint in each storey from the ground.</summary>
    private sealed class Upright(Station station, Building building)
    {
        public Station Station => station;

        public MemberGrid Grid => station.Grid;

        public Line Line => station.Grid.Line;

        public int Number => station.Position + 1;

        public Footprint[] Prints { get; } =
        [
            .. Enumerable.Range(0, building.Storeys.Count).TakeWhile(storey => station.Grid.Column(storey, station.Position) is not null)
                .Select(storey => Footprint.Of(station, storey, building.Sections)),
        ];

        public bool IsAt(Upright other) =>
            Math.Abs(Prints[0].X - other.Prints[0].X) <= Plan.SamePoint && Math.Abs(Prints[0].Y - other.Prints[0].Y) <= Plan.SamePoint;

        /// <summary>The least in any storey that has both.</summary>
        public double GapTo(Upright other)
        {
            double gap = double.PositiveInfinity;
            for (int storey = 0; storey < Math.Min(Prints.Length, other.Prints.Length); storey++)
            {
                bool likeBelow = storey > 0 && Prints[storey] == Prints[storey - 1] && other.Prints[storey] == other.Prints[storey - 1];
                gap = likeBelow ? gap : Math.Min(gap, Prints[storey].GapTo(other.Prints[storey]));
            }

            return gap;
        }
    }
}
