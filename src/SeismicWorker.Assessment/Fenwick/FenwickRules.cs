using SeismicWorker.Assessment.Materials;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>
/// What the procedures of Fenwick, Bull and Gardiner (2010) share. They work in specified strengths, where C5 works in probable ones.
/// </summary>
internal static class FenwickRules
{
    /// <summary>φdf of section 6.2, which multiplies a movement or divides a limit.</summary>
    public const double DeformationFactor = 1.25;

    /// <summary>The ratio of probable to specified yield strength in Table C5.4.</summary>
    public const double ProbableYieldRatio = 1.08;

    /// <summary>φ for shear and torsion in NZS 3101:2006.</summary>
    public const double ShearFactor = 0.75;

    /// <summary>No building reaches this drift, so a limit beyond it is no limit.</summary>
    private const double LargestDrift = 0.5;

    public static double SpecifiedYield(Steel steel) => steel.YieldMpa / ProbableYieldRatio;

    /// <summary>NZS 3101:2006 clause 5.2.3.</summary>
    public static double ConcreteModulus(double fc) => (3320 * Math.Sqrt(fc)) + 6900;

    /// <summary>The direct tensile strength of section 3.7: its lower characteristic, mean and upper characteristic values.</summary>
    public static (double Lower, double Mean, double Upper) TensileStrength(double fc)
    {
        double mean = 1.4 * Math.Pow(fc / 10, 2.0 / 3);
        return (0.68 * mean, mean, 1.32 * mean);
    }

    /// <summary>The least drift at which a growing movement reaches a limit; infinite if it never does.</summary>
    public static double DriftAt(double limit, Func<double, double> movement) =>
        limit <= 0 ? 0
        : movement(LargestDrift) < limit ? double.PositiveInfinity
        : First(0, LargestDrift, drift => movement(drift) >= limit);

    /// <summary>Where a condition that holds at <paramref name="above"/> starts to. It bisects, since elongation and limits can jump.</summary>
    public static double First(double below, double above, Func<double, bool> holds)
    {
        for (int i = 0; i < 60 && above - below > 1e-10 * above; i++)
        {
            double middle = (below + above) / 2;
            (below, above) = holds(middle) ? (below, middle) : (middle, above);
        }

        return above;
    }

    public static double? IfFinite(double value) => double.IsFinite(value) ? value : null;
}
