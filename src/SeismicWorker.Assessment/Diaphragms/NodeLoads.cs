using SeismicWorker.Assessment.Analysis;
using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Diaphragms;

/// <summary>The force that a floor puts into a column or wall, along its line (C5D.9).</summary>
internal readonly record struct FloorForce(Run Element, double Force);

/// <summary>The loads on a grillage: the pull of each column and wall, and the floor's inertia that balances them (C5D.8).</summary>
internal static class NodeLoads
{
    public static double[] Of(Grillage grillage, Axis direction, IEnumerable<FloorForce> forces)
    {
        var grid = grillage.Grid;
        double[] loads = new double[2 * grid.Nodes];
        foreach (var (element, force) in forces)
        {
            var (lines, (from, to, across)) = (grid.Lines(element.Direction), grid.Place(element));
            for (int along = from; along <= to; along++)
            {
                double share = from == to
                    ? 1 : (lines.Halfway(along, along < to ? 1 : 0) - lines.Halfway(along, along > from ? -1 : 0)) / (lines.At[to] - lines.At[from]);
                loads[grid.Freedom(element.Direction, along, across)] -= share * force;
            }
        }

        AddInertia(grid, direction, Areas(grillage, direction), loads);
        return loads;
    }

    /// <summary>The inertia varies linearly across the floor, so that it acts through the centre of mass wherever that is.</summary>
    private static void AddInertia(FloorGrid grid, Axis direction, double[] areas, double[] loads)
    {
        int own = direction == Axis.X ? 0 : 1;
        double area = areas.Sum(), centre = Enumerable.Range(0, grid.Nodes).Sum(node => areas[node] * Place(node).Across) / area;
        double force = 0, moment = 0, spread = 0;
        for (int node = 0; node < grid.Nodes; node++)
        {
            var (along, across) = Place(node);
            force += loads[(2 * node) + own];
            moment += (loads[(2 * node) + own] * (across - centre)) - (loads[(2 * node) + 1 - own] * (along - Place(0).Along));
            spread += areas[node] * (across - centre) * (across - centre);
        }

        if (!(spread > area))
        {
            throw new AnalysisException("it has no width between its ties");
        }

        for (int node = 0; node < grid.Nodes; node++)
        {
            loads[(2 * node) + own] -= areas[node] * ((force / area) + (moment * (Place(node).Across - centre) / spread));
        }

        (double Along, double Across) Place(int node) => direction == Axis.X ? grid.Point(node) : (grid.Point(node).Y, grid.Point(node).X);
    }

    /// <summary>The slab that each node takes. Where no tie holds a node, its share spans to the nearest tied node on each side.</summary>
    private static double[] Areas(Grillage grillage, Axis direction)
    {
        var grid = grillage.Grid;
        double[] alongs = grid.Lines(direction).At, acrosses = grid.Lines(direction.Other()).At, areas = new double[grid.Nodes];
        for (int along = 0; along + 1 < alongs.Length; along++)
        {
            for (int across = 0; across + 1 < acrosses.Length; across++)
            {
                double quarter = (alongs[along + 1] - alongs[along]) * (acrosses[across + 1] - acrosses[across]) / 4;
                for (int corner = 0; corner < 4 && grid.IsSolid(direction, along, across); corner++)
                {
                    Share(along + (corner / 2), across + (corner % 2), quarter);
                }
            }
        }

        return areas;

        void Share(int along, int across, double area)
        {
            int? before = NearestTied(along, across, -1), after = NearestTied(along, across, 1);
            int low = before ?? after ?? across, high = after ?? low;
            double far = low == high ? 0 : (acrosses[across] - acrosses[low]) / (acrosses[high] - acrosses[low]);
            areas[grid.Node(direction, along, low)] += (1 - far) * area;
            areas[grid.Node(direction, along, high)] += far * area;
        }

        int? NearestTied(int along, int across, int side)
        {
            for (; across >= 0 && across < acrosses.Length; across += side)
            {
                if (grillage.IsTied(direction, along, across))
                {
                    return across;
                }
            }

            return null;
        }
    }
}
