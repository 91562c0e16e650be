using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Modelling;

/// <summary>A place on a line.</summary>
internal readonly record struct Station(MemberGrid Grid, int Position);

/// <summary>The columns at one point in plan, from the ground up, as each line through the point sees them.</summary>
internal sealed class ColumnStack(double x, double y, int storeys)
{
    public double X => x;

    public double Y => y;

    /// <summary>Frames first.</summary>
    public List<Station> Stations { get; } = [];

    /// <summary>The compression in each storey under gravity alone.</summary>
    public double[] Gravity { get; } = new double[storeys];

    /// <summary>The coordinate on the axis at right angles to <paramref name="direction"/>.</summary>
    public double Across(Axis direction) => direction == Axis.X ? y : x;

    public IEnumerable<Station> In(int storey) => Stations.Where(station => station.Grid.Column(storey, station.Position) is not null);

    public IEnumerable<MemberGroup> Groups(int storey) => In(storey).Select(station => station.Grid.Column(storey, station.Position)!);

    /// <summary>A relief holds only if some line claims it and none denies it.</summary>
    public bool Claims(int storey, Func<MemberGroup, bool?> relief) =>
        Groups(storey).Any(group => relief(group) == true) && Groups(storey).All(group => relief(group) != false);
}
