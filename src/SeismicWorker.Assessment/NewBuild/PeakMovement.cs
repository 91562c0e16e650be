namespace SeismicWorker.Assessment.NewBuild;

/// <summary>
/// Design deformations scaled to the peak of the maximum considered earthquake (MCE). Clauses in this folder are of NZS 3101:2006 A3.
/// </summary>
internal static class PeakMovement
{
    /// <summary>Clause 2.6.2.2, for limited ductile and ductile structures.</summary>
    public const double DuctileSp = 0.7;

    /// <summary>Clause 18.3.3.</summary>
    public static double AtMce(double ultimate, double sp) => 1.5 / sp * ultimate;

    /// <summary>Clause 7.8.2.</summary>
    public static double GreatestElongation(double beamDepth) => 0.036 * beamDepth;

    /// <summary>Equation 7-15(b), of a reversing hinge. The cap applies after any scaling, so pass the scaled rotation (clause 7.8.3).</summary>
    public static double Elongation(double plasticRotation, double beamDepth, double barCentres) =>
        Math.Min(2.6 * plasticRotation / 2 * barCentres, GreatestElongation(beamDepth));

    /// <summary>NZS 1170.5 clause 8.8: the movement that a sliding ledge allows for.</summary>
    public static double Sliding(double storeyDisplacement, double sp) => 2 / sp * storeyDisplacement;
}
