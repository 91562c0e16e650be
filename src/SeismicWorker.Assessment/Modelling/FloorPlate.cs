using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Tracing;
using static System.FormattableString;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A floor as a rectangle of even weight.</summary>
internal sealed record FloorPlate(double MinX, double MaxX, double MinY, double MaxY, RigidFloor Rigid)
{
    private const double FarthestColumn = 5000;

    public double Area => (MaxX - MinX) * (MaxY - MinY);

    public double Pressure => Rigid.Weight / Area;

    /// <summary>The two edges that run along <paramref name="direction"/>, by their coordinate on the other axis.</summary>
    public (double Low, double High) EdgesAlong(Axis direction) => direction == Axis.X ? (MinY, MaxY) : (MinX, MaxX);

    /// <param name="columns">The centres of the storey's columns, and the ends of its walls.</param>
    /// <returns>Null, with the error noted, when the floor is impossible.</returns>
    public static FloorPlate? Of(Storey storey, int index, IReadOnlyList<(double X, double Y)> columns, Notes notes)
    {
        string name = Invariant($"Storey {index + 1}");
        if (columns.Count == 0)
        {
            notes.Error(storey.Source, "storeys", $"{name} has no columns or walls.", "Give them in the members table.");
            return null;
        }

        var (leastX, mostX, leastY, mostY) = (columns.Min(c => c.X), columns.Max(c => c.X), columns.Min(c => c.Y), columns.Max(c => c.Y));
        double minX = storey.MinXMm ?? Edge("x_min_m", leastX), maxX = storey.MaxXMm ?? Edge("x_max_m", mostX);
        double minY = storey.MinYMm ?? Edge("y_min_m", leastY), maxY = storey.MaxYMm ?? Edge("y_max_m", mostY);
        const double Slack = Plan.SamePoint;
        if (minX > leastX + Slack || maxX < mostX - Slack || minY > leastY + Slack || maxY < mostY - Slack || !(maxX > minX && maxY > minY))
        {
            notes.Error(storey.Source, "x_min_m", $"The floor on {name.ToLowerInvariant()} has no area, or does not cover its columns.",
                "Check the floor's edges and the positions of the lines.");
            return null;
        }

        double massX = storey.MassXMm ?? Middle("mass_x_m", minX, maxX), massY = storey.MassYMm ?? Middle("mass_y_m", minY, maxY);
        if (!(massX >= minX && massX <= maxX && massY >= minY && massY <= maxY))
        {
            notes.Error(storey.Source, "mass_x_m", $"The centre of mass of {name.ToLowerInvariant()} lies outside its floor.",
                "Measure it from the same origin as the lines.");
            return null;
        }

        if (new[] { leastX, mostX }.Any(x => new[] { leastY, mostY }.Any(y => columns.All(column => double.Hypot(column.X - x, column.Y - y) > FarthestColumn))))
        {
            notes.Warn(storey.Source, "storeys", "A corner of the plan has no column near it, but floors are taken as rectangles of even weight.",
                "For an L or U shape, give weight_kn and the centre of mass, and each column's axial_kn.");
        }

        double area = (maxX - minX) * (maxY - minY);
        double radius = Math.Sqrt((Math.Pow(maxX - minX, 2) + Math.Pow(maxY - minY, 2)) / 12);
        double weight = storey.WeightN ?? storey.WeightMpa * area ?? 0;
        return new(minX, maxX, minY, maxY, new(storey.HeightMm, weight, massX, massY, radius));

        double Edge(string column, double coordinate) => Default(column, coordinate, "The outermost column or wall");

        double Middle(string column, double low, double high) => Default(column, (low + high) / 2, "The middle of the floor");

        double Default(string column, double coordinate, string basis)
        {
            notes.Default(name, column, Units.ToMetres(coordinate), basis);
            return coordinate;
        }
    }

    /// <summary>
    /// The part of the floor that is nearer to this column than to any other, which on a regular grid is the usual tributary area,
    /// and how far its furthest point lies from the column.
    /// </summary>
    public (double Area, double Reach) PartNearest((double X, double Y) column, IEnumerable<(double X, double Y)> all)
    {
        List<(double X, double Y)> cell = [(MinX, MinY), (MaxX, MinY), (MaxX, MaxY), (MinX, MaxY)], cut = [];
        foreach (var other in all.Where(other => other != column))
        {
            double dx = other.X - column.X, dy = other.Y - column.Y;
            double halfway = ((dx * (other.X + column.X)) + (dy * (other.Y + column.Y))) / 2;
            cut.Clear();
            for (int i = 0; i < cell.Count; i++)
            {
                var (from, to) = (cell[i], cell[(i + 1) % cell.Count]);
                double a = (dx * from.X) + (dy * from.Y) - halfway, b = (dx * to.X) + (dy * to.Y) - halfway;
                if (a <= 0)
                {
                    cut.Add(from);
                }

                if (a * b < 0)
                {
                    cut.Add((from.X + ((to.X - from.X) * a / (a - b)), from.Y + ((to.Y - from.Y) * a / (a - b))));
                }
            }

            (cell, cut) = (cut, cell);
        }

        return (
            cell.Select((from, i) => (from.X * cell[(i + 1) % cell.Count].Y) - (from.Y * cell[(i + 1) % cell.Count].X)).Sum() / 2,
            cell.Select(corner => double.Hypot(corner.X - column.X, corner.Y - column.Y)).DefaultIfEmpty().Max());
    }
}
