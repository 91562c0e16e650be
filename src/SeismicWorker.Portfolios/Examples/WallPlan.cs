using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Portfolios.Examples;

/// <summary>What resists sway in a synthetic building.</summary>
internal enum LateralSystem
{
    Frames,
    Walls,
    CoupledWalls,
    Core,
    Dual,
}

/// <summary>Like wall lines of a synthetic building, in metres.</summary>
/// <param name="Positions">Of each line, on the other axis.</param>
/// <param name="Centres">Of the one or two walls of a line.</param>
internal sealed record WallPlan(Axis Axis, double[] Positions, double[] Centres, double Length, int TopStorey)
{
    private const double Doorway = 1.6;

    public bool Coupled { get; private init; }

    public int Count => Positions.Length * Centres.Length;

    /// <summary>Walls stand in place of columns of the grid, but in a dual building clear of its frames.</summary>
    public static WallPlan[] For(Layout layout)
    {
        var (bayX, bayY, top) = (layout.BayX, layout.BayY, layout.Storeys);
        var (length, width) = (layout.BaysX * bayX, layout.BaysY * bayY);
        double Pier(double bay) => Math.Round(bay * Math.Min(0.4 + (0.1 * top), 1.4), 1);
        return layout.System switch
        {
            LateralSystem.Walls =>
            [
                new(Axis.X, [0, width], [bayX, length - bayX], Pier(0.75 * bayX), top),
                new(Axis.Y, [0, 2 * bayX, length], [bayY], Pier(bayY), top),
            ],
            LateralSystem.CoupledWalls => [Pair(Axis.X, [0, width], 2 * bayX, bayX, top), Pair(Axis.Y, [0, length], bayY, bayY, top)],
            LateralSystem.Core => [new(Axis.X, [bayY, 2 * bayY], [1.5 * bayX], bayX, top), new(Axis.Y, [bayX, 2 * bayX], [1.5 * bayY], bayY, top)],
            LateralSystem.Dual =>
            [
                new(Axis.X, [width / 2], [1.5 * bayX], bayX - 1, top),
                new(Axis.Y, [bayX / 2, length - (bayX / 2)], [1.5 * bayY], bayY - 1, layout.WallsStopAbove ?? top),
            ],
            _ => [],
        };
    }

    /// <summary>Whether a point in plan lies in a wall, or in the doorway between a coupled pair.</summary>
    public bool Covers(double x, double y)
    {
        var (along, across) = Axis == Axis.X ? (x, y) : (y, x);
        return Positions.Any(position => Math.Abs(position - across) < 0.01)
            && Centres.Any(centre => Math.Abs(centre - along) < (Length / 2) + (Coupled ? Doorway / 2 : 0) + 0.01);
    }

    private static WallPlan Pair(Axis axis, double[] positions, double middle, double bay, int top)
    {
        double length = Math.Round(bay - Doorway - 0.5, 1);
        double offset = (length + Doorway) / 2;
        return new(axis, positions, [middle - offset, middle + offset], length, top) { Coupled = true };
    }
}
