namespace SeismicWorker.Assessment.Loading;

/// <summary>
/// The factors that NZS 1170.5 puts on the drifts of an elastic analysis. Their ends are confirmed, and the lines between are recalled.
/// </summary>
internal static class DriftFactors
{
    /// <summary>βK of clause 6.5.4.2 at its greatest (Fenwick 4.5.3). As in his tables, it is not reduced at low ductility.</summary>
    public const double PDelta = 2;

    /// <summary>The drift modification factor of Table 7.1, by the building's height.</summary>
    public static double Modification(double heightMm) => Interpolate.Between(heightMm, 15_000, 1.2, 30_000, 1.5);

    /// <summary>kd of Table 6.1, for the equivalent static method.</summary>
    public static double StaticDeflection(int storeys) => Interpolate.Between(storeys, 1, 1, 6, 0.85);
}
