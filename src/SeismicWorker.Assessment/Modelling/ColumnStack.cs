using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A place on a line.</summary>
internal readonly record struct Station(MemberGrid Grid, int Position);

/// <summary>The columns at one point in plan, from the ground up, as each line through the point sees them; or one wall.</summary>
internal sealed class ColumnStack(double x, double y, int storeys)
{
    public double X => x;

    public double Y => y;

    /// <summary>Frames first.</summary>
    public List<Station> Stations { get; } = [];

    /// <summary>The compression in each storey under gravity alone.</summary>
    public double[] Gravity { get; } = new double[storeys];

    /// <summary>What that would be with none of the user's own loads or areas.</summary>
    public double[] GravityByArea { get; } = new double[storeys];

    /// <summary>The load that each floor puts on it.</summary>
    public double[] FloorLoads { get; } = new double[storeys];

    /// <summary>A wall's length in each storey; nil for a column.</summary>
    public double[] Lengths { get; } = new double[storeys];

    public bool IsWall => Stations[0].Grid.IsWall;

    /// <summary>The point that lies this share of a wall's length from its centre.</summary>
    public (double X, double Y) Point(int storey, double share) =>
        Stations[0].Grid.Line.Direction == Axis.X ? (x + (share * Lengths[storey]), y) : (x, y + (share * Lengths[storey]));

    /// <summary>A column's centre, or the two ends of a wall.</summary>
    public (double X, double Y)[] Ends(int storey) => IsWall ? [Point(storey, -0.5), Point(storey, 0.5)] : [(x, y)];

    /// <summary>The beams of every line that meet the top of a storey.</summary>
    public IEnumerable<(MemberGrid Grid, int Bay, MemberGroup Group)> Beams(int storey)
    {
        foreach (var (grid, position) in Stations)
        {
            for (int bay = position - 1; bay <= position; bay++)
            {
                if (grid.Beam(storey, bay) is { } beam)
                {
                    yield return (grid, bay, beam);
                }
            }
        }
    }

    /// <summary>The coordinate on the axis at right angles to <paramref name="direction"/>.</summary>
    public double Across(Axis direction) => direction == Axis.X ? y : x;

    public IEnumerable<Station> In(int storey) => Stations.Where(station => station.Grid.Column(storey, station.Position) is not null);

    public IEnumerable<MemberGroup> Groups(int storey) => In(storey).Select(station => station.Grid.Column(storey, station.Position)!);

    /// <summary>A relief holds only if some line claims it and none denies it.</summary>
    public bool Claims(int storey, Func<MemberGroup, bool?> relief) =>
        Groups(storey).Any(group => relief(group) == true) && Groups(storey).All(group => relief(group) != false);
}
