namespace SeismicWorker.Assessment.Floors;

/// <summary>
/// A standard hollow-core unit. Area, centroid and second moment are as listed by Fenwick, Bull and Gardiner (2010, Appendix 2A).
/// The voids are our idealisation: round-ended, centred on mid-depth, and sized to leave the listed area.
/// </summary>
internal sealed record HollowCoreSection(double DepthMm, double AreaMm2, double CentroidMm, double InertiaMm4, int Voids, double VoidWidthMm)
    : IUnitSection
{
    public const double WidthMm = 1200;

    /// <summary>The lowest of the cores that Fenwick, Bull and Gardiner report.</summary>
    public const double ConcreteMpa = 50;

    public static IReadOnlyList<HollowCoreSection> Standard { get; } =
    [
        new(200, 119_200, 100, 6.5e8, 6, 160),
        new(300, 160_600, 153, 2.04e9, 4, 251),
        new(400, 207_900, 203, 4.194e9, 4, 235),
    ];

    public double ToppingWidthMm => WidthMm;

    public (double Light, double Heavy) StrandMm2 => (4 * 100, 10 * 100);

    /// <summary>Figure C5E.12: each web's load spreads at two down to one across, from its narrowest point to the soffit.</summary>
    public double BearingWidthMm => WidthMm - (Voids * (VoidWidthMm - ((DepthMm - StraightSideMm) / 2)));

    private double StraightSideMm => (((WidthMm * DepthMm) - AreaMm2) / Voids / VoidWidthMm) - (Math.PI * VoidWidthMm / 4);

    /// <summary>Null for a depth that is not standard. An inch size within 2% is the same unit.</summary>
    public static HollowCoreSection? Find(double depthMm) =>
        Standard.FirstOrDefault(section => Math.Abs(depthMm - section.DepthMm) <= 0.02 * section.DepthMm);

    /// <summary>The width of concrete at a height above the soffit.</summary>
    public double WidthAt(double heightMm)
    {
        double radius = VoidWidthMm / 2;
        double intoCurve = Math.Max(0, Math.Abs(heightMm - (DepthMm / 2)) - (StraightSideMm / 2));
        return intoCurve >= radius ? WidthMm : WidthMm - (Voids * 2 * Math.Sqrt((radius * radius) - (intoCurve * intoCurve)));
    }
}
