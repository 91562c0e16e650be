using SeismicWorker.Assessment.Loading;
using SeismicWorker.Assessment.Tracing;

namespace SeismicWorker.Assessment.Fenwick;

/// <summary>Vertical earthquake actions on a simple span (section 3.5). The force Fs is spread as a parabola, like the first mode.</summary>
internal static class VerticalShaking
{
    /// <summary>The shortest period that section 3.5.2 allows, which gives the greatest force.</summary>
    public const double ShortestPeriodS = 0.1;

    /// <summary>Section 3.5.1: any mesh, even ductile mesh, leaves the floor only nominally ductile.</summary>
    public static double Coefficient(Spectrum spectrum, bool ductileTopping, double periodS, Trail? trail = null) =>
        Coefficient(spectrum, ductileTopping ? 2 : 1.25, ductileTopping ? 0.8 : 0.9, periodS, trail);

    /// <summary>Fs / W by Equation 3-6.</summary>
    public static double Coefficient(Spectrum spectrum, double ductility, double sp, double periodS, Trail? trail = null)
    {
        double period = Math.Max(periodS, ShortestPeriodS);
        trail?.Cite(Term.Period("T", period).Standard("Fenwick 3.5.2"));
        double horizontal = spectrum.Coefficient(period, trail);
        double coefficient = 0.7 * horizontal * sp / (1 + ((ductility - 1) * Math.Min(period / 0.7, 1)));
        trail?.Add("Fenwick 3.5, Eq. 3-6", "Vertical force over seismic weight, in the design earthquake", "0.7 C(T) Sp / (1 + (μ − 1) T / 0.7)",
            Term.Number("Fs/W", coefficient),
            Term.Number("C(T)", horizontal), Term.Number("Sp", sp).Standard("Fenwick 3.5.1"),
            Term.Number("μ", ductility).Standard("Fenwick 3.5.1"), Term.Period("T", period));
        return coefficient;
    }

    /// <summary>V / Fs of Table 3.1, at a share of the span from a support.</summary>
    public static double ShearShare(double along) => 0.5 - (3 * along * along) + (2 * Math.Pow(along, 3));

    /// <summary>M / (Fs L) of Table 3.1.</summary>
    public static double MomentShare(double along) => (along / 2) - Math.Pow(along, 3) + (Math.Pow(along, 4) / 2);
}
