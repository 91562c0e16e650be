namespace SeismicWorker.Assessment.Floors;

/// <summary>The cross-section of a precast unit without its topping. Heights are above the soffit.</summary>
internal interface IUnitSection
{
    double DepthMm { get; }

    double AreaMm2 { get; }

    double CentroidMm { get; }

    double InertiaMm4 { get; }

    /// <summary>The width of topping that goes with the unit.</summary>
    double ToppingWidthMm { get; }

    /// <summary>Drawings seldom show the strand. Strength peaks between little and much, so the weaker of these two is cautious.</summary>
    (double Light, double Heavy) StrandMm2 { get; }

    /// <summary>The width of concrete at a height.</summary>
    double WidthAt(double heightMm);
}
