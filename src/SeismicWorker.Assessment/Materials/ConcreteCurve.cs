using System.Runtime.CompilerServices;

namespace SeismicWorker.Assessment.Materials;

/// <summary>
/// The compression curve of Mander, Priestley and Park (1988), with no tension. It is tabulated with its integrals, so that a band of
/// concrete of any depth costs two look-ups.
/// </summary>
internal sealed class ConcreteCurve
{
    /// <summary>Table C5.11.</summary>
    public const double UnconfinedStrainLimit = 0.004;

    private const double StrainAtPeak = 0.002;
    private const double SpallingStrain = 0.0064;
    private const double Step = 1e-4;

    private readonly (double Stress, double Force, double Moment)[] points;

    private ConcreteCurve(double lastStrain, Func<double, double> stress)
    {
        points = new (double, double, double)[(int)Math.Ceiling(lastStrain / Step) + 2];
        for (int i = 1; i < points.Length; i++)
        {
            points[i].Stress = stress(i * Step);
            (points[i].Force, points[i].Moment) = Beyond(i - 1, Step);
        }
    }

    /// <summary>Past its strain limit it sheds its stress in a straight line, and has none left once it spalls.</summary>
    public static ConcreteCurve Unconfined(double fc) => new(SpallingStrain, strain =>
        Mander(fc, fc, Math.Min(strain, UnconfinedStrainLimit)) * Interpolate.Between(strain, UnconfinedStrainLimit, 1, SpallingStrain, 0));

    public static ConcreteCurve Confined(double fc, double fcc, double strainLimit) => new(strainLimit, strain => Mander(fc, fcc, strain));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Stress(double strain)
    {
        int i = Index(strain);
        return strain <= 0 ? 0 : points[i].Stress + (Slope(i) * (strain - (i * Step)));
    }

    /// <summary>∫σ dε and ∫σ ε dε from zero to a strain.</summary>
    public (double Force, double Moment) Integrals(double strain)
    {
        int i = Index(strain);
        return strain <= 0 ? default : Beyond(i, strain - (i * Step));
    }

    private static double Mander(double fc, double fcc, double strain)
    {
        double peakStrain = StrainAtPeak * (1 + (5 * ((fcc / fc) - 1))), modulus = Concrete.Modulus(fc);

        // Above about 80 MPa the secant to the peak would be as steep as the initial modulus.
        peakStrain = Math.Max(peakStrain, 1.1 * fcc / modulus);
        double r = modulus / (modulus - (fcc / peakStrain)), x = strain / peakStrain;
        return fcc * x * r / (r - 1 + Math.Pow(x, r));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Index(double strain) => Math.Clamp((int)(strain * (1 / Step)), 0, points.Length - 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Slope(int i) => i + 1 < points.Length ? (points[i + 1].Stress - points[i].Stress) * (1 / Step) : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Force, double Moment) Beyond(int i, double past)
    {
        var (stress, force, moment) = points[i];
        double rise = Slope(i) * past, added = past * (stress + (rise / 2));
        return (force + added, moment + (added * i * Step) + (past * past * ((stress / 2) + (rise * (1.0 / 3)))));
    }
}
