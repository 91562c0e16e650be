namespace SeismicWorker.Assessment.Floors;

/// <summary>A rib or a flat slab as a rectangle, or a double tee as its two webs under a flange.</summary>
/// <param name="WebsMm">The width of all the webs together.</param>
/// <param name="FlangeMm">The thickness of a precast flange, which is as wide as the topping.</param>
internal sealed record SolidSection(double DepthMm, double ToppingWidthMm, double WebsMm, double FlangeMm, (double Light, double Heavy) StrandMm2)
    : IUnitSection
{
    public double AreaMm2 => (WebsMm * DepthMm) + OutstandMm2;

    public double CentroidMm => ((WebsMm * DepthMm * DepthMm / 2) + (OutstandMm2 * FlangeCentreMm)) / AreaMm2;

    public double InertiaMm4 =>
        (WebsMm * Math.Pow(DepthMm, 3) / 3) + (OutstandMm2 * ((FlangeMm * FlangeMm / 12) + (FlangeCentreMm * FlangeCentreMm)))
        - (AreaMm2 * CentroidMm * CentroidMm);

    private double OutstandMm2 => (ToppingWidthMm - WebsMm) * FlangeMm;

    private double FlangeCentreMm => DepthMm - (FlangeMm / 2);

    public double WidthAt(double heightMm) => heightMm > DepthMm - FlangeMm ? ToppingWidthMm : WebsMm;
}
