namespace SeismicWorker.Assessment.Loading;

/// <summary>
/// A storey's drift as the earthquake is scaled by R, from one elastic analysis at R = 1 (Fenwick, Bull and Gardiner 2010, section 4.4).
/// As in their Table 4-2, P-delta actions are not reduced at low ductility.
/// </summary>
/// <param name="PDeltaDriftMm">At the reference ductility.</param>
/// <param name="DriftModification">The factor's full value, which applies from a ductility of 3.</param>
internal sealed record ReturnFactor(
    double ElasticShearN, double PDeltaShearN, double StrengthN, double InertialDriftMm, double PDeltaDriftMm, double ReferenceDuctility,
    double StoreyHeightMm, double DriftModification)
{
    /// <summary>Table 4-2 counts a storey as stable below this ductility.</summary>
    public const double StableDuctility = 10;

    /// <summary>Section 3.3.3: 1.1 at a ductility of 1.25 and in full from 3. The line runs on below 1.25, as in Table 4-2, but stops at 1.</summary>
    public static double EasedDriftModification(double full, double ductility) =>
        ductility >= 3 || full <= 1.1 ? full : Math.Max(1, 1.1 + ((full - 1.1) * (ductility - 1.25) / (3 - 1.25)));

    /// <summary>Infinite once P-delta takes all the strength.</summary>
    public double Ductility(double r) =>
        StrengthN > r * PDeltaShearN ? r * ElasticShearN / (StrengthN - (r * PDeltaShearN)) : double.PositiveInfinity;

    /// <summary>The R at which the storey needs this ductility.</summary>
    public double AtDuctility(double ductility) => ductility * StrengthN / (ElasticShearN + (ductility * PDeltaShearN));

    /// <summary>The storey drift ratio. Infinite once P-delta takes all the strength.</summary>
    public double Drift(double r)
    {
        double ductility = Ductility(r);
        if (double.IsInfinity(ductility))
        {
            return double.PositiveInfinity;
        }

        double driftMm = r * (InertialDriftMm + (PDeltaDriftMm * ductility / ReferenceDuctility));
        return EasedDriftModification(DriftModification, ductility) * driftMm / StoreyHeightMm;
    }

    /// <summary>The R at which the drift reaches a limit, or P-delta takes all the strength. It may exceed 1.</summary>
    public double AtDrift(double limit)
    {
        // Drift rises with R, and is never less than its inertial part. Bisection also copes with the jump to infinity.
        double low = 0;
        double high = limit * StoreyHeightMm / InertialDriftMm;
        for (int i = 0; i < 80; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = Drift(middle) < limit ? (middle, high) : (low, middle);
        }

        return low;
    }
}
