using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Support;

/// <summary>Seeded synthetic buildings that no one designed: uneven, twisting, brittle or ductile at random, and every second one with walls.</summary>
internal sealed class RandomBuilding(int seed)
{
    private readonly Random random = new(seed);

    public Building Next()
    {
        int storeys = random.Next(1, 6);
        double[] baysX = Bays(), baysY = Bays();
        double[] xs = Grid(baysX), ys = Grid(baysY);
        List<Line> lines = [.. Lines(Axis.X, ys, baysX, storeys), .. Lines(Axis.Y, xs, baysY, storeys)];
        bool plain = random.Next(4) == 0;
        double weight = Between(5e-3, 8e-3);
        var walls = seed % 2 == 0 ? [] : Walls(xs[^1], ys[^1], storeys);
        return new()
        {
            Id = $"random {seed}",
            Site = new() { Z = Between(0.1, 0.19), FaultDistanceKm = Between(0, 40), SoilClass = (SoilClass)random.Next(5), ImportanceLevel = random.Next(1, 5) },
            YearDesigned = random.Next(1950, 2010),
            Storeys =
            [
                .. Enumerable.Range(0, storeys).Select(_ => new Storey
                {
                    HeightMm = Between(2900, 4200),
                    WeightMpa = weight,
                    MassXMm = xs[^1] * Between(0.4, 0.6),
                    MassYMm = ys[^1] * Between(0.4, 0.6),
                }),
            ],
            Lines = [.. lines, .. walls],
            Sections = [Column(plain), Beam("B", plain), Beam("B2", plain), Wall(plain)],
            Floors = [Floor(storeys, baysX, baysY)],
        };
    }

    private static double[] Grid(double[] bays) => [.. Enumerable.Range(0, bays.Length + 1).Select(count => bays.Take(count).Sum())];

    private double Between(double least, double most) => least + (random.NextDouble() * (most - least));

    private double[] Bays() => [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ => 100.0 * random.Next(40, 70))];

    private IEnumerable<Line> Lines(Axis direction, double[] positions, double[] bays, int storeys)
    {
        // Two frames one way and one the other are the least that can hold a floor against twist.
        int surelyFrame = random.Next(positions.Length), second = direction == Axis.X ? (surelyFrame + 1) % positions.Length : -1;
        return positions.Select((position, index) =>
        {
            var line = Sample.Frame($"{direction}{index}", direction, position, storeys, bays) with { PinnedBase = index != surelyFrame && random.Next(8) == 0 };
            var stronger = line.Members[1] with { Storeys = [random.Next(1, storeys + 1)], SectionId = "B2" };
            return index == surelyFrame || index == second || random.Next(4) > 0
                ? line with { Members = storeys > 1 ? [.. line.Members, stronger] : line.Members }
                : line with { Kind = LineKind.Gravity };
        });
    }

    /// <summary>A wall each way that may stop below the roof, and sometimes a coupled pair.</summary>
    private Line[] Walls(double width, double length, int storeys)
    {
        int height = random.Next(1, storeys + 1);
        var first = SampleWalls.WallLine("WX", Axis.X, length * Between(0.1, 0.9), width / 2, height);
        var coupled = first with
        {
            StartMm = (width / 2) - 1150,
            BaysMm = [2300],
            Members = [Sample.Group(MemberRole.Wall, height, 2, "W"), Sample.Group(MemberRole.Beam, height, 1, "B")],
        };
        return [random.Next(2) == 0 ? first : coupled, SampleWalls.WallLine("WY", Axis.Y, width * Between(0.1, 0.9), length / 2, random.Next(1, storeys + 1))];
    }

    private Section Wall(bool plain) => SampleWalls.Wall with
    {
        WidthMm = Between(150, 300),
        DepthMm = 1600,
        Ties = new(BarType.D, Between(6, 16), Between(150, 400)),
        Wall = new()
        {
            VerticalBars = new(plain ? BarType.R : BarType.D, Between(10, 20), Between(150, 350)),
            Curtains = random.Next(1, 3),
            FlangeWidthMm = 900,
            FlangeThicknessMm = 250,
            FlangeEnds = (WallEnds)random.Next(3),
            FlangeBars = new(BarType.D, 16, 200),
        },
    };

    private Section Column(bool plain)
    {
        double size = 10 * random.Next(42, 65), bar = Between(16, 28);
        var section = Sample.Column with
        {
            WidthMm = size,
            DepthMm = size,
            TopBars = Sample.Bars(3, bar),
            BottomBars = Sample.Bars(3, bar),
            SideBars = Sample.Bars(1, bar),
            Ties = Sample.Ties(Between(70, 400), Between(6, 12)),
            JointTies = random.Next(2) == 0 ? null : Sample.Ties(Between(60, 200), 12),
            LapMm = random.Next(3) == 0 ? bar * Between(14, 40) : null,
        };
        return plain ? Sample.Plain(section) : section;
    }

    private Section Beam(string id, bool plain)
    {
        var section = Sample.Beam with
        {
            Id = id,
            DepthMm = 10 * random.Next(50, 90),
            TopBars = Sample.Bars(4, Between(16, 28)),
            BottomBars = Sample.Bars(3, Between(16, 28)),
            Ties = Sample.Ties(Between(80, 350), Between(6, 12)),
            BottomAnchorageMm = random.Next(5) == 0 ? Between(150, 500) : null,
        };
        return plain ? Sample.Plain(section) : section;
    }

    private Floor Floor(int storeys, double[] baysX, double[] baysY)
    {
        var direction = (Axis)random.Next(2);
        return new()
        {
            Storeys = [.. Enumerable.Range(1, storeys)],
            Type = FloorType.HollowCore,
            SpanDirection = direction,
            Units = new()
            {
                DepthMm = 100 * random.Next(2, 4),
                SpanMm = (direction == Axis.X ? baysX : baysY).Take(random.Next(1, 3)).Sum(),
                SeatingMm = Between(45, 110),
                SeatingMeasured = random.Next(2) == 0,
            },
        };
    }
}
