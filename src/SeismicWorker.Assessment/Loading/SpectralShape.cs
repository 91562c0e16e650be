using SeismicWorker.Assessment.Model;

namespace SeismicWorker.Assessment.Loading;

/// <summary>The spectral shape factor Ch(T) of NZS 1170.5 Table 3.1.</summary>
internal static class SpectralShape
{
    /// <summary>The equivalent static method takes no period shorter than this.</summary>
    public const double ShortestStaticPeriodS = 0.4;

    public static double Modal(SoilClass soil, double periodS) => soil switch
    {
        SoilClass.A or SoilClass.B => periodS switch
        {
            < 0.1 => 1.00 + (13.5 * periodS),
            <= 0.3 => 2.35,
            <= 1.5 => 1.60 * Math.Pow(0.5 / periodS, 0.75),
            <= 3 => 1.05 / periodS,
            _ => 3.15 / (periodS * periodS),
        },
        SoilClass.C => periodS switch
        {
            < 0.1 => 1.33 + (16.0 * periodS),
            <= 0.3 => 2.93,
            <= 1.5 => 2.00 * Math.Pow(0.5 / periodS, 0.75),
            <= 3 => 1.32 / periodS,
            _ => 3.96 / (periodS * periodS),
        },
        SoilClass.D => periodS switch
        {
            < 0.1 => 1.12 + (18.8 * periodS),
            <= 0.56 => 3.00,
            <= 1.5 => 2.40 * Math.Pow(0.75 / periodS, 0.75),
            <= 3 => 2.14 / periodS,
            _ => 6.42 / (periodS * periodS),
        },
        SoilClass.E => periodS switch
        {
            < 0.1 => 1.12 + (18.8 * periodS),
            <= 1.0 => 3.00,
            <= 1.5 => 3.00 / Math.Pow(periodS, 0.75),
            <= 3 => 3.32 / periodS,
            _ => 9.96 / (periodS * periodS),
        },
        _ => throw new ArgumentOutOfRangeException(nameof(soil)),
    };

    /// <summary>The period at which the equivalent static method reads the modal shape.</summary>
    public static double StaticPeriod(double periodS) => Math.Max(periodS, ShortestStaticPeriodS);
}
