namespace SeismicWorker.Assessment.NewBuild;

/// <summary>The limits of Section 11 on a wall's vertical steel and axial load. Strengths are specified, not probable.</summary>
internal static class WallLimits
{
    /// <summary>Clause 11.4.4.2: of the wall's length, at each end.</summary>
    public const double EndZoneShare = 0.15;

    /// <summary>Clause 11.3.7: effective height over thickness, under a high load.</summary>
    public const double GreatestSlenderness = 20;

    /// <summary>Clause 11.3.1.5 and Table 2.5: the most ductility of a nominally ductile structure.</summary>
    public const double NominalDuctility = 1.25;

    /// <summary>Clauses 11.3.12.3 and 11.4.4.2.</summary>
    public static double LeastEndRatio(double fc, double fy, bool ductile) => Math.Sqrt(fc) / ((ductile ? 2 : 4) * fy);

    /// <summary>The same clauses, between the end zones.</summary>
    public static double LeastWebRatio(double fc, double fy, double endRatio, double endFy, bool ductile) =>
        Math.Max(Math.Sqrt(fc) / (4 * fy), ductile ? 0.3 * endRatio * endFy / fy : 0);

    /// <summary>
    /// Clause 11.3.12.3(a), from its draft: one central curtain, bent out of plane with no axial load, has 0.75 of the balanced neutral axis depth.
    /// </summary>
    public static double GreatestSingleLayerRatio(double fc, double fy)
    {
        double stressFactor = Math.Clamp(0.85 - (0.004 * (fc - 55)), 0.75, 0.85), depthFactor = Math.Clamp(0.85 - (0.008 * (fc - 30)), 0.65, 0.85);
        double balancedShare = 0.5 * 600 / (600 + fy);
        return 0.75 * stressFactor * depthFactor * balancedShare * fc / fy;
    }

    /// <summary>Clause 11.3.1.6. It is always below the 0.3 f′c Ag of clause 11.4.1.1.</summary>
    public static double AxialLimit(double fc, double area, int curtains) => 0.3 * StrengthReduction(curtains) * fc * area;

    /// <summary>Clause 11.3.7: above this load, slenderness is limited.</summary>
    public static double HighAxialLoad(double fc, double area, int curtains) => 0.2 * StrengthReduction(curtains) * fc * area;

    /// <summary>Clause 2.3.2.2(c) and (d).</summary>
    private static double StrengthReduction(int curtains) => curtains == 1 ? 0.7 : 0.85;
}
