using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Support;

internal static class SampleWalls
{
    /// <summary>3,000 × 250 with two curtains of D16 at 200 each way, f′c 30 and fy 300.</summary>
    public static Section Wall { get; } = new()
    {
        Id = "W",
        Shape = SectionShape.Wall,
        WidthMm = 250,
        DepthMm = 3000,
        Ties = new(BarType.D, 16, 200),
        FcProbableMpa = 30,
        FyProbableMpa = 300,
        FytProbableMpa = 300,
        Wall = new() { VerticalBars = new(BarType.D, 16, 200), Curtains = 2 },
    };

    public static Line WallLine(string id, Axis direction, double position, double centre, int storeys, params double[] bays) => new()
    {
        Id = id,
        Kind = LineKind.Wall,
        Direction = direction,
        PositionMm = position,
        StartMm = centre,
        BaysMm = bays,
        Members = [Sample.Group(MemberRole.Wall, storeys, bays.Length + 1, "W")],
    };

    /// <summary>A 12 m square with a wall at the middle of each side, and a gravity column at each corner and in the centre.</summary>
    public static Building Box(int storeys, Section? wall = null)
    {
        var box = Sample.Box(storeys, gravity: Sample.Column with { WidthMm = 500, DepthMm = 500, Ties = Sample.Ties(100), TieLegs = 3 });
        var centre = box.Lines.Single(line => line.Id == "G1");
        var corners = centre with { StartMm = 0, BaysMm = [12_000], Members = [Sample.Group(MemberRole.Column, storeys, 2, "G")] };
        return box with
        {
            Sections = [.. box.Sections, (wall ?? Wall) with { Id = "W" }],
            Lines =
            [
                WallLine("S", Axis.X, 0, 6000, storeys), WallLine("N", Axis.X, 12_000, 6000, storeys), WallLine("W", Axis.Y, 0, 6000, storeys),
                WallLine("E", Axis.Y, 12_000, 6000, storeys), centre, corners with { Id = "G0", PositionMm = 0 }, corners with { Id = "G2", PositionMm = 12_000 },
            ],
        };
    }

    public static Building WithWallLoad(this Building building, double axial) =>
        building.WithMembers(group => group.Role == MemberRole.Wall ? group with { AxialN = axial } : group);
}
