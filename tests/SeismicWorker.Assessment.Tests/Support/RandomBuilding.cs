using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Tests.Support;

/// <summary>Seeded synthetic buildings that no one designed: uneven, twisting, brittle or ductile at random.</summary>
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
            Lines = lines,
            Sections = [Column(plain), Beam("B", plain), Beam("B2", plain)],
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
