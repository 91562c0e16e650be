using SeismicWorker.Assessment.Sections;

namespace SeismicWorker.Assessment.Walls;

/// <summary>A wall bent one way, with the parts of its flanges that act. Moments are about the centroid of the whole section.</summary>
internal sealed class WallBending
{
    private readonly WallBars bars;
    private readonly double flangeTension;

    /// <param name="compressed">The flange at the compression end, and the overhang of it that acts.</param>
    /// <param name="stretched">The same at the tension end.</param>
    /// <param name="axis">From the compression end.</param>
    public WallBending(WallSection wall, (WallFlange? Flange, double Overhang) compressed, (WallFlange? Flange, double Overhang) stretched,
        double axis)
    {
        bars = wall.Bars;
        double near = compressed.Flange?.Thickness ?? 0, far = stretched.Flange?.Thickness ?? 0;
        (double Width, double Thickness)[] strips =
            [(wall.Thickness + compressed.Overhang, near), (wall.Thickness, wall.Length - near - far), (wall.Thickness + stretched.Overhang, far)];
        List<BarLayer> flangeBars = [];
        if (compressed.Flange is { Bars: { } nearBars })
        {
            flangeBars.Add(nearBars with { Area = nearBars.Area * compressed.Overhang / compressed.Flange.Overhang });
            flangeTension -= flangeBars[^1].Area * nearBars.Steel.YieldMpa;
        }

        if (stretched.Flange is { Bars: { } farBars })
        {
            flangeBars.Add(
                farBars with { Area = farBars.Area * stretched.Overhang / stretched.Flange.Overhang, Depth = wall.Length - farBars.Depth });
            flangeTension += flangeBars[^1].Area * farBars.Steel.YieldMpa;
        }

        BarLayer[] layers = [.. bars.Layers.Concat(flangeBars).OrderBy(layer => layer.Depth)];
        Developed = new(new StackedOutline([.. strips.Where(strip => strip.Thickness > 0)]), layers, wall.Fc, axis);
        Spliced = wall.Input is { LapMm: null, Splice: null } ? Developed : Developed.WithLayers(wall.Spliced);
        CompressionWidth = wall.Thickness + compressed.Overhang;
    }

    /// <summary>With every bar able to yield.</summary>
    public FlexuralSection Developed { get; }

    /// <summary>With its laps and couplers; the same object as <see cref="Developed"/> if there are none.</summary>
    public FlexuralSection Spliced { get; }

    public double CompressionWidth { get; }

    /// <summary>(As − A′s)·fy of Equation C5.44 and Table C5.12.</summary>
    public double NetTension(double neutralAxis) => bars.NetTension(neutralAxis) + flangeTension;
}
