using SeismicWorker.Assessment.Model;
using SeismicWorker.Assessment.Options;
using SeismicWorker.Assessment.Tracing;
using SeismicWorker.Assessment.Walls;

namespace SeismicWorker.Assessment.Tests.Walls;

/// <summary>A synthetic wall in round numbers: Ag·f′c = 24,000 kN, φy = 7.5 × 10⁻⁷ per mm, and 14 pairs of bars from 41 mm inside each end.</summary>
internal static class SampleWall
{
    /// <summary>200 × 4,000 with two curtains of D12 at 300 and D10 at 200, f′c 30 and fy 300.</summary>
    public static Section Section { get; } = new()
    {
        Id = "W",
        Shape = SectionShape.Wall,
        WidthMm = 200,
        DepthMm = 4000,
        CoverMm = 25,
        Ties = new(BarType.D, 10, 200),
        FcProbableMpa = 30,
        FyProbableMpa = 300,
        FytProbableMpa = 300,
        Wall = new() { VerticalBars = new(BarType.D, 12, 300), Curtains = 2 },
    };

    /// <summary>With a flange of 3,000 × 200 at its start, which puts the centroid 1,217.6 mm from there.</summary>
    public static Section Tee { get; } =
        Section.With(wall => wall with { FlangeWidthMm = 3000, FlangeThicknessMm = 200, FlangeEnds = WallEnds.Start });

    public static Section Plain { get; } = Section.With(wall => wall with { VerticalBars = new(BarType.R, 12, 300) });

    public static Section With(this Section section, Func<WallDetails, WallDetails> change) => section with { Wall = change(section.Wall!) };

    public static WallSection Resolved(this Section section, bool turned = false, SettingValues? settings = null) =>
        WallSection.Resolve(section, turned, 1975, settings ?? new(), new Notes())!;

    public static WallCapacity Under(
        this Section section, double kn, double shearSpan = 12000, double height = 18000, double clearHeight = 3000, bool startInTension = false) =>
        WallCapacity.Of(section.Resolved(), new(kn * 1e3, shearSpan, shearSpan, height, clearHeight), startInTension);
}
